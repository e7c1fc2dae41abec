using GBBG.Cli.Editing.Inspector;
using GBBG.Core.Geometry;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace GBBG.Cli.Editing.Hosting;

/// <summary>Changing a text without typing.</summary>
internal sealed class EditRoutes(Compiler compiler)
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapPost("form", (Target at) => new RuleEdits(at.Text).Form(at.Declaration));
        api.MapPost("header", (Source source) => new RuleEdits(source.Text, Imports.Of(compiler, source)).Header());
        api.MapPost("edits/change", (Change to) => to.Declaration is { } declaration
            ? new RuleEdits(to.Text).Change(declaration, to.Path, to.Name, to.Value)
            : Edits(to.Text, to.File).Set(to.Name, to.Value));
        api.MapPost("edits/rule", (NewRule rule) =>
            Edits(rule.Text, rule.File).AddRule(rule.Symbol, rule.Type, rule.IsPost, rule.ReusesName));
        api.MapPost("edits/shape", (NewShape shape) => shape.Prefab is { } uri
            ? Edits(shape.Text, shape.File).UsePrefab(shape.Symbol, uri, shape.Size)
            : Edits(shape.Text, shape.File).AddShape(shape.Symbol, shape.Form, shape.Size, shape.ReusesName));
        api.MapPost("edits/duplicate", (Target at) => Edits(at.Text, at.File).Duplicate(at.Declaration));
        api.MapPost("edits/delete", (Target at) => new RuleEdits(at.Text).Delete(at.Declaration));
    }

    private RuleEdits Edits(string text, Whereabouts? file) =>
        new(text, Imports.Of(compiler, new Source(file?.Path ?? "", text, file?.Drafts ?? [])));

    /// <summary>What it takes to follow a text's imports. Without it they are looked for as from a loose file.</summary>
    private sealed record Whereabouts(string Path, Dictionary<string, string> Drafts);

    private sealed record Target(string Text, int Declaration, Whereabouts? File = null);

    /// <param name="Declaration">Null for the header, where <paramref name="Name"/> is a field or an attribute.</param>
    private sealed record Change(string Text, int? Declaration, int[] Path, string Name, string Value, Whereabouts? File = null);

    /// <param name="ReusesName">The author knows that the symbol is taken.</param>
    private sealed record NewRule(
        string Text, string Symbol, string Type, bool IsPost, bool ReusesName = false, Whereabouts? File = null);

    /// <param name="Prefab">The prefab that the shape is to be, in place of its form and of any rules that it has.</param>
    private sealed record NewShape(
        string Text, string Symbol, string Form, Int3 Size, bool ReusesName = false, string? Prefab = null,
        Whereabouts? File = null);
}
