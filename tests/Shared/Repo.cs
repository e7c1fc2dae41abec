using GBBG.Core.Assets;

namespace GBBG.Tests;

/// <summary>Finds the files of the checkout that the tests were built from.</summary>
internal static class Repo
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>The shipped assets and grammars, as the mod zip holds them.</summary>
    public static AssetSet ShippedAssets()
    {
        var assets = new AssetSet();
        assets.AddAssetsFolder(PathOf("assets"));
        assets.AddFolder(
            PathOf("grammars"), "gbbg", "worldgen/grammars/", path => !path.StartsWith("examples/", StringComparison.Ordinal));
        return assets;
    }

    /// <summary>Our own example's schematics, and with the reference data also those that players saved.</summary>
    public static string[] SampleSchematics() =>
    [
        .. new[] { PathOf("examples/masons/assets/masons/worldgen/prefabs"), InReference("schematics") }.Where(Directory.Exists)
            .SelectMany(folder => Directory.GetFiles(folder, "*.json").Order(StringComparer.Ordinal)),
    ];

    /// <summary>A path in the reference data beside the checkout. Skips the test when that is absent.</summary>
    public static string Reference(string relative)
    {
        string path = InReference(relative);
        if (!Path.Exists(path))
        {
            Assert.Ignore($"Compares with what the game itself wrote, in ../shared/{relative}, which is not in the repository.");
        }

        return path;
    }

    private static string InReference(string relative) => Path.GetFullPath(Path.Combine(Root, "..", "shared", relative));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "GBBG.Mod.slnx")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
