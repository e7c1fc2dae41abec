using System.Numerics;
using GBBG.Cli.Editing.Files;
using GBBG.Cli.Editing.Inspector;
using GBBG.Cli.Meshing;
using GBBG.Cli.Meshing.Models;
using GBBG.Cli.Packs;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Syntax;

namespace GBBG.Cli.Editing;

internal sealed record Vocabulary(
    IEnumerable<string> Structural, IEnumerable<string> Transforms, IEnumerable<string> Terminals,
    IEnumerable<string> Functions, IEnumerable<string> Variables);

internal sealed record BlockSwatch(string Code, string Colour);

/// <summary>What the page is told once, when it loads.</summary>
/// <param name="Folder">Null when only the shipped library is open.</param>
/// <param name="GrammarFolder">What comes before a new grammar's name in its path.</param>
/// <param name="FolderId">What the page names its folder by in each request.</param>
/// <param name="ConfigKinds">Each with the folder that a new file goes in.</param>
internal sealed record Session(
    string? Folder, string GrammarFolder, Vocabulary Words, IEnumerable<string> RuleTypes, IEnumerable<BlockSwatch> Blocks,
    string FolderId, IEnumerable<ConfigKind> ConfigKinds)
{
    public static Session Of(Workspace workspace) => new(
        workspace.Folder?.Root,
        workspace.DomainFolder is { } domain ? domain + GrammarLibrary.Folder : "",
        new Vocabulary(
            [.. Keywords.Structural, .. Keywords.Primitives], [.. Keywords.Transforms, .. Keywords.Crops],
            [.. Keywords.Terminals, .. Keywords.Fittings], Keywords.Functions, Keywords.Variables),
        Templates.Steps.Select(step => step.Name),
        VanillaBlocks.All.Codes.Order(StringComparer.Ordinal).Select(Swatch),
        workspace.Id,
        [.. ConfigKind.All.Select(kind => kind with { Folder = workspace.DomainFolder + kind.Folder })]);

    private static BlockSwatch Swatch(string code)
    {
        if (code == BlockState.AirCode)
        {
            return new(code, "transparent");
        }

        Vector3 colour = Looks.Of(code).Colour;
        return new(
            code, "#" + Convert.ToHexString([Srgb.FromLinear(colour.X), Srgb.FromLinear(colour.Y), Srgb.FromLinear(colour.Z)]));
    }
}
