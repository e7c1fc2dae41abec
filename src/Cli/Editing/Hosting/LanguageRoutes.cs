using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace GBBG.Cli.Editing.Hosting;

/// <summary>What a text means.</summary>
internal sealed class LanguageRoutes(Compiler compiler)
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapPost("analysis", (Source source) => Analysis.Of(compiler.Compile(source)));
    }
}
