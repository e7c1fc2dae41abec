using GBBG.Cli.Editing.Inspector;
using GBBG.Core.Geometry;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace GBBG.Cli.Editing.Hosting;

/// <summary>Changing a text without typing.</summary>
internal static class EditRoutes
{
    public static void MapTo(IEndpointRouteBuilder api)
    {
        api.MapPost("form", (Target at) => new RuleEdits(at.Text).Form(at.Declaration));
        api.MapPost("edits/change", (Change to) => new RuleEdits(to.Text).Change(to.Declaration, to.Path, to.Name, to.Value));
        api.MapPost("edits/rule", (NewRule rule) => new RuleEdits(rule.Text).AddRule(rule.Symbol, rule.Type, rule.IsPost));
        api.MapPost("edits/shape", (NewShape shape) => new RuleEdits(shape.Text).AddShape(shape.Symbol, shape.Form, shape.Size));
        api.MapPost("edits/duplicate", (Target at) => new RuleEdits(at.Text).Duplicate(at.Declaration));
        api.MapPost("edits/delete", (Target at) => new RuleEdits(at.Text).Delete(at.Declaration));
    }

    private sealed record Target(string Text, int Declaration);

    private sealed record Change(string Text, int Declaration, int[] Path, string Name, string Value);

    private sealed record NewRule(string Text, string Symbol, string Type, bool IsPost);

    private sealed record NewShape(string Text, string Symbol, string Form, Int3 Size);
}
