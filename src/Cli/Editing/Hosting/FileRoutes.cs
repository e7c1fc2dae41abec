using GBBG.Cli.Editing.Files;
using GBBG.Cli.Packs;
using GBBG.Core.Schematics;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;

namespace GBBG.Cli.Editing.Hosting;

/// <summary>Reading, saving and packing the folder's files.</summary>
internal sealed class FileRoutes(Workspace workspace, Compiler compiler)
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("session", () => Session.Of(workspace));
        api.MapGet("files", workspace.List);
        api.MapGet("file", workspace.Read);
        api.MapPost("file", (Save save) => workspace.Save(save.Path, save.Text, save.Version));
        api.MapGet("pack", () =>
        {
            ModZip zip = PackExport.Of(workspace.WritableFolder);
            return Results.Bytes(zip.Content, "application/zip", zip.FileName);
        });
        MapPrefabs(api.MapGroup("prefabs").WithMetadata(new RequestSizeLimitAttribute(Schematic.FileSizeLimit)));
    }

    private static async Task<byte[]> BodyOf(HttpRequest request)
    {
        using var content = new MemoryStream();
        await request.Body.CopyToAsync(content);
        return content.ToArray();
    }

    private void MapPrefabs(IEndpointRouteBuilder api)
    {
        api.MapPost("preview", async (string file, HttpRequest request) =>
            new PrefabGuide(file, await BodyOf(request), compiler.Saved.Library.Blocks).Preview());
        api.MapPost("save", async ([AsParameters] PrefabOrder order, HttpRequest request) =>
            new PrefabGuide(order.Name, await BodyOf(request), compiler.Saved.Library.Blocks).Save(order, workspace));
    }

    /// <param name="Version">That of the file which this replaces; null for a new one.</param>
    private sealed record Save(string Path, string Text, string? Version);
}
