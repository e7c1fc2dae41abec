using GBBG.Cli.Packs;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GBBG.Cli.Editing.Hosting;

/// <summary>What a pack's JSON files may hold, and what is wrong with one.</summary>
internal sealed class ConfigRoutes(Compiler compiler)
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("config/schema", (string kind) => ConfigKind.All.Any(known => known.Name == kind)
            ? Results.Text(Schemas.TextOf(kind), "application/json")
            : throw new EditorException($"There is no schema '{kind}'."));
        api.MapPost("config/problems", ProblemsOf);
    }

    private List<Problem> ProblemsOf(Source source)
    {
        Loaded loaded = compiler.Load(new Dictionary<string, string>(source.Drafts) { [source.Path] = source.Text });
        return [.. Inspection.OfConfig(loaded.Settlements, name => name == source.Path).Select(loaded.ProblemOf)];
    }
}
