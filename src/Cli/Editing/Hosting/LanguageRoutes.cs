using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace GBBG.Cli.Editing.Hosting;

/// <summary>What a text means.</summary>
internal sealed class LanguageRoutes(Compiler compiler)
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapPost("analysis", (Source source) => Analysis.Of(compiler.Compile(source)));
        var questions = new Questions(compiler);
        api.MapPost("names/completion", questions.Complete);
        api.MapPost("names/hover", (Caret at) => new Hovered(questions.Hover(at)));
        api.MapPost("names/definition", questions.Definition);
        api.MapPost("names/references", questions.References);
        api.MapPost("names/rename", (NewName to) => questions.Rename(new Caret(to.Source, to.Position), to.Name.Trim()));
    }

    private sealed record Hovered(Language.Hover? Hover);

    private sealed record NewName(Source Source, int Position, string Name);
}
