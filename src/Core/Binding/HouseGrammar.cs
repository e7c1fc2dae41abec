using GBBG.Core.Schematics.Houses;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>
/// Writes the grammar of one rule that stands for a schematic, so that whatever builds, decays or audits a grammar needs no
/// second way for it.
/// </summary>
internal static class HouseGrammar
{
    public static FileSyntax For(House house, string file) => Parser.Parse(new SourceText(file, FormattableString.Invariant($"""
        {(house.Type is { } type ? $"#type := \"{type}\";" : "")} #cellar := {house.Cellar};
        #width := {house.Least.X}..{house.Most.X};
        #height := {house.Least.Y}..{house.Most.Y};
        #depth := {house.Least.Z}..{house.Most.Z};
        wood := "oak";
        house ::- schematic{(house.Options.Mirror ? " | mirror x schematic" : "")};
        schematic ::- prefab("itself");
        """)));
}
