using System.Net;
using System.Numerics;
using GBBG.Cli.Editing.Scenes;
using GBBG.Core.Geometry;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GBBG.Cli.Editing.Hosting;

/// <summary>Building what the view shows, and exploring it.</summary>
internal sealed class SceneRoutes(Compiler compiler)
{
    private readonly SceneStore scenes = new();

    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("patterns", () => Results.Bytes(MeshPacket.Patterns()));
        api.MapGet("styles", () => compiler.Saved.Styles.Select(style => style.Name));
        api.MapGet("choices", () => SettlementChoices.Of(compiler.Saved.Settlements));
        api.MapPost("styles", (Unsaved unsaved) => compiler.Load(unsaved.Drafts).Styles.Select(style => style.Name));
        api.MapPost("choices", (Unsaved unsaved) => SettlementChoices.Of(compiler.Load(unsaved.Drafts).Settlements));
        MapBuilding(api.MapGroup("scenes"));
        MapExploring(api.MapGroup("scenes/{id}"));
    }

    private static string PageOf(HttpContext context) => context.Request.Headers[OriginGuard.PageHeader].ToString();

    private static Vector3? PointOf(float? u, float? v, float? w) => (u, v, w) switch
    {
        (null, null, null) => null,
        ( >= 0 and <= 1, >= 0 and <= 1, >= 0 and <= 1) => new Vector3(u.Value, v.Value, w.Value),
        _ => throw new EditorException("A point in a block is three numbers from 0 to 1."),
    };

    private void MapBuilding(IEndpointRouteBuilder api)
    {
        api.MapPost("building", (BuildingOrder order, HttpContext context) =>
            Build(order, context,
                cancellation => new BuildingScenes(compiler.Compile(order.Source), order, cancellation).Single()));
        api.MapPost("sheet", (BuildingOrder order, HttpContext context) =>
            Build(
                order, context, cancellation => new BuildingScenes(compiler.Compile(order.Source), order, cancellation).Sheet()));
        api.MapPost("settlement", (SettlementOrder order, HttpContext context) =>
            Build(order, context, cancellation => SettlementScenes.Build(compiler, order, cancellation)));
    }

    private void MapExploring(IEndpointRouteBuilder api)
    {
        api.MapGet("mesh", (int id, int? cut, int? step, CancellationToken cancellation) =>
            MeshPacket.Of(scenes[id].BlocksAt(step), scenes[id].Catalog, cut, info: null, cancellation));
        api.MapGet("steps/{step}", (int id, int step) => scenes[id].Explorer.Step(step));
        api.MapGet("children/{shape}", (int id, int shape, int? skip) => scenes[id].Explorer.Children(shape, skip ?? 0));
        api.MapGet("chain/{shape}", (int id, int shape) => scenes[id].Explorer.Chain(shape));
        api.MapGet("lit", (int id, string path, int from, int to) => scenes[id].Explorer.ShapesOfRule(path, from, to));
        api.MapGet("block", (int id, int x, int y, int z, int? step, float? u, float? v, float? w) =>
            scenes[id].Pick(new Int3(x, y, z), PointOf(u, v, w), step));
        api.MapGet("buildings/{number}", (int id, int number) =>
            scenes[id].Alone(number) ?? throw new EditorException("There is no such building.", HttpStatusCode.NotFound));
        api.MapGet("solids", (int id, CancellationToken cancellation) => scenes[id].Solids(cancellation));
        api.MapGet("audit", (int id, CancellationToken cancellation) => scenes[id].Audit(cancellation));
        api.MapGet(
            "export/{extension}", (int id, string extension, int? cut) => Results.Bytes(scenes[id].Export(extension, cut)));
    }

    private MeshPacket Build(SceneOrder order, HttpContext context, Func<CancellationToken, Scene> build) =>
        scenes.Replace(PageOf(context), order.Shown, (id, cancellation) =>
        {
            Scene scene = build(cancellation);
            return (scene, MeshPacket.Of(scene.Blocks, scene.Catalog, order.Cut, scene.Describe(id), cancellation));
        }, context.RequestAborted);

    private sealed record Unsaved(IReadOnlyDictionary<string, string> Drafts);
}
