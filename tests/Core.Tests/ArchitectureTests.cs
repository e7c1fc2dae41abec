using System.Text.RegularExpressions;
using GBBG.Core.Derivation;
using GBBG.Core.Settlements.Layouts;

namespace GBBG.Core.Tests;

internal sealed partial class ArchitectureTests
{
    /// <summary>The folders of src/Core. Each may use only those before it.</summary>
    private static readonly string[] Layers =
        ["Geometry", "Text", "Assets", "Blocks", "Schematics", "Syntax", "Binding", "Derivation", "Advice",
            "Settlements", "World", "Audit"];

    /// <summary>The folders of src/Core/Settlements, likewise. The files beside them come last.</summary>
    private static readonly string[] PlannerLayers =
        ["Terrain", "Packs", "Plans", "Siting", "Streets", "Parcels", "Layouts", "Buildings", "Grading", "Painting", "Safety",
            "Life",
            "."];

    [Test]
    public void ThePlannersFoldersAreNamespacesThatDependOneWay()
    {
        string root = Repo.PathOf("src/Core/Settlements");
        string[] topTypes = [.. Directory.GetFiles(root, "*.cs").Select(Path.GetFileNameWithoutExtension)];
        List<string> faults = [];
        foreach (string file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            string folder = Path.GetRelativePath(root, Path.GetDirectoryName(file)), text = File.ReadAllText(file);

            // The types of the enclosing namespace need no using directive, so they are sought by name.
            IEnumerable<string> used = Regex.Matches(text, @"GBBG\.Core\.Settlements\.(\w+)").Select(use => use.Groups[1].Value)
                .Concat(topTypes.Where(type => Regex.IsMatch(text, $@"\b{type}\b")).Select(_ => "."));
            faults.AddRange(used.Where(other => Array.IndexOf(PlannerLayers, other) > Array.IndexOf(PlannerLayers, folder))
                .Select(other => $"{file} uses {other}"));
            faults.AddRange(
                text.Contains($"namespace GBBG.Core.Settlements.{folder}".TrimEnd('.') + ";", StringComparison.Ordinal)
                ? []
                : [$"{file} is in the wrong namespace"]);
        }

        Assert.That(faults, Is.Empty);
    }

    [Test]
    public void EveryLayoutIsListed() => Assert.That(
        LayoutKinds.All.Select(layout => layout.GetType()),
        Is.EquivalentTo(typeof(ILayout).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(ILayout)))));

    [Test]
    public void DependenciesPointOneWay()
    {
        string core = Repo.PathOf("src/Core");
        var uses = (
            from file in Directory.GetFiles(core, "*.cs", SearchOption.AllDirectories)
            let layer = Path.GetRelativePath(core, file).Split(Path.DirectorySeparatorChar)[0]
            where layer is not ("bin" or "obj")
            from use in LayerName().Matches(File.ReadAllText(file))
            select (File: Path.GetFileName(file), From: Array.IndexOf(Layers, layer), To: use.Groups[1].Value)).ToList();

        Assert.That(uses, Has.Count.GreaterThan(100));
        Assert.That(uses.Where(use => use.From < 0 || Array.IndexOf(Layers, use.To) > use.From), Is.Empty);
    }

    [Test]
    public void CoreNeedsOnlyTheBaseLibraryAndHasNoPublicType()
    {
        System.Reflection.Assembly core = typeof(Builder).Assembly;
        Assert.That(core.GetReferencedAssemblies().Select(name => name.Name), Is.All.StartWith("System"));
        Assert.That(core.GetExportedTypes(), Is.Empty);
    }

    [TestCase("src/Cli", @"using (Vintagestory|GBBG\.Mod)")]
    [TestCase("src/Mod", @"using GBBG\.Cli")]
    [TestCase(
        "src/Core", @"new Random\(|Random\.Shared|DateTime|Stopwatch|Guid\.NewGuid|MathF?\.(Sin|Cos|Tan|Atan2?|Pow|Exp|Log)\(")]
    public void AProjectKeepsClearOf(string folder, string forbidden) => Assert.That(
        Directory.GetFiles(Repo.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Where(file => Regex.IsMatch(File.ReadAllText(file), forbidden)),
        Is.Empty);

    // A using directive, or a name that is qualified from GBBG.Core on.
    [GeneratedRegex(
        @"(?:GBBG\.Core\.|(?<![\w.])(?=(?:Schematics|Binding|Derivation|Advice|Settlements|Audit)\.[A-Z]))([A-Z]\w+)")]
    private static partial Regex LayerName();
}
