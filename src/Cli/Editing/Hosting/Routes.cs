using GBBG.Cli.Editing.Files;
using Microsoft.AspNetCore.Routing;

namespace GBBG.Cli.Editing.Hosting;

/// <summary>Everything that the page can ask for.</summary>
internal static class Routes
{
    public static void MapTo(IEndpointRouteBuilder api, Workspace workspace)
    {
        var compiler = new Compiler(workspace);
        new FileRoutes(workspace, compiler).MapTo(api);
        new EditRoutes(compiler).MapTo(api);
        new ConfigRoutes(compiler).MapTo(api);
        new LanguageRoutes(compiler).MapTo(api);
        new SceneRoutes(compiler).MapTo(api);
    }
}
