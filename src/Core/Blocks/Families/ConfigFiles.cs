using GBBG.Core.Assets;
using GBBG.Core.Text;

namespace GBBG.Core.Blocks.Families;

/// <summary>What the files of families and of aliases have in common.</summary>
internal static class ConfigFiles
{
    public const int Version = 1;
    public const int SizeLimit = 1 << 20;

    /// <summary>The readable files of a folder. Other mods' come before our own, so that what they say wins.</summary>
    public static IEnumerable<(T File, SourceText Source)> Read<T>(
        AssetSet assets, string folder, Func<T, int> versionOf, ICollection<Diagnostic> problems)
        where T : class
    {
        foreach (Asset asset in assets.In(folder, ".json").OrderBy(asset => asset.Domain == "gbbg"))
        {
            if (asset.ReadText(problems, SizeLimit) is not { } source || JsonFile.Read<T>(source, problems) is not { } file)
            {
                continue;
            }

            if (versionOf(file) == Version)
            {
                yield return (file, source);
            }
            else
            {
                problems.Add(Problems.UnknownFormatVersion(JsonFile.Find(source, "version"), versionOf(file), Version));
            }
        }
    }
}
