using BenchmarkDotNet.Attributes;
using GBBG.Cli.Sandbox;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Benchmarks;

/// <summary>
/// Plans and derives a village of 20 buildings on hills that are surveyed already, and paints it chunk column by column.
/// </summary>
public class Village
{
    private const int Buildings = 20, Chunk = 32;

    private readonly BlockArray column = new(new Box(Int3.Zero, new Int3(Chunk, 256, Chunk)));
    private readonly SandboxTerrain terrain;
    private readonly SettlementRequest request;

    public Village() => (terrain, request) = Enumerable.Range(0, 1000)
        .Select(seed => (
            Terrain: SandboxTerrain.Create(Landform.Hills, seed),
            Request: new SettlementRequest(SandboxTerrain.Middle, SandboxTerrain.Middle, seed) { Type = "village" }))
        .First(site => SettlementPlanner.Plan(Shipped.Content, site.Terrain, site.Request)?.Buildings.Count == Buildings);

    [Benchmark]
    public void PlanDeriveAndWrite()
    {
        SettlementPlan plan = SettlementPlanner.Plan(Shipped.Content, terrain, request)!;
        for (int z = plan.Bounds.Min.Z & -Chunk; z < plan.Bounds.End.Z; z += Chunk)
        {
            for (int x = plan.Bounds.Min.X & -Chunk; x < plan.Bounds.End.X; x += Chunk)
            {
                Box clip = Box.At(new Int3(x, 0, z), new Int3(Chunk, 256, Chunk));
                column.Repaint([.. plan.Slice(clip).Structure.Move(-clip.Min).Boxes]);
            }
        }
    }
}
