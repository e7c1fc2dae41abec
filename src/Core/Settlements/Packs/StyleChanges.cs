using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>The files in <c>config/styles/</c> that are no styles, but change single keys of some.</summary>
internal static class StyleChanges
{
    private static readonly string[] Keys = ["addTo", "set", "$schema"], Fixed = ["addTo", "set", "extends"];

    public static bool IsOne(PackFile<StyleFile> file) => file.Data is not { AddTo: null, Set: null };

    /// <summary>The sound ones, by the names of the styles that they change.</summary>
    public static ILookup<string, PackFile<StyleFile>> ByStyle(List<PackFile<StyleFile>> files, ICollection<string> styles)
    {
        List<(string Style, PackFile<StyleFile> File)> found = [];
        foreach (PackFile<StyleFile> file in files.Where(IsSound))
        {
            foreach (string word in file.Data.AddTo!)
            {
                if (file.Resolve(word, styles.Contains) is { } name)
                {
                    found.Add((name, file));
                }
                else
                {
                    file.ReportUnknown("style", word, styles);
                }
            }
        }

        return found.ToLookup(one => one.Style, one => one.File);
    }

    private static bool IsSound(PackFile<StyleFile> file)
    {
        foreach (JsonItem key in file.Root.Members.Select(member => member.Key)
            .Where(key => !Keys.Contains(key.Text, StringComparer.OrdinalIgnoreCase)))
        {
            file.Report(Problems.IdleKey(file.At(key), key.Text, "beside 'addTo'; to change it, put it in 'set'"));
        }

        file.Require(PackNames.IsFull(file.Data.AddTo), "addTo", "must list the styles that 'set' is meant for");
        file.Require(file.Data.Set is not null, "set", "must hold the keys to change");
        Array.ForEach(Fixed, key => file.Require(file.Root["set"]?[key] is null, key, "cannot be changed by 'set'"));
        return !file.HasErrors;
    }
}
