using System.Text.Json.Nodes;

namespace GBBG.Core.Tests;

/// <summary>MSBuild reads the version from modinfo.json, but npm cannot.</summary>
internal sealed class VersionTests
{
    [TestCase("src/VsCode/package.json", "version")]
    [TestCase("src/VsCode/package-lock.json", "version")]
    [TestCase("src/VsCode/package-lock.json", "packages", "", "version")]
    public void The_extension_has_the_version_of_the_mod(string file, params string[] keys) =>
        Assert.That(TextAt(file, keys), Is.EqualTo(TextAt("modinfo.json", ["version"])));

    private static string TextAt(string file, string[] keys) =>
        (string)keys.Aggregate(JsonNode.Parse(File.ReadAllText(Repo.PathOf(file))), (node, key) => node[key]);
}
