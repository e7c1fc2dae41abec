using GBBG.Core.Audit.Checks;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;
using GBBG.Core.World;

namespace GBBG.Core.Audit;

/// <summary>Audits roads plan by plan, and then walks over each place where two plans meet, on the blocks of both.</summary>
internal static class RoadAudit
{
    // So many cells on each side of a joint are walked, and the blocks are kept a little farther.
    private const int Walked = Seam.HighestStep + 1, Kept = Walked + 2;

    /// <summary>
    /// A plan's edge is a drop or a bank until the next plan is there, so the last row of a gate is left to its joint.
    /// </summary>
    public static IReadOnlyList<Breach> Of(SettlementPlan plan, ITerrain terrain, Content content, SettlementRequest request) =>
    [
        .. Auditor.Settlement(plan, terrain, content.Grammars.Blocks, Expectations.Of(plan, request, content)).Where(breach =>
            !plan.Gates.Any(gate => gate.Beyond.Grow(gate.Outward.Opposite(), 1).Contains(breach.Position.X, breach.Position.Z))),
    ];

    /// <summary>The plan with only the blocks that <see cref="OfJoints"/> needs.</summary>
    public static SettlementPlan NearGates(SettlementPlan plan)
    {
        var kept = new StructureBuilder();
        foreach (PaintedBox painted in plan.Gates.SelectMany(gate => plan.Structure.Slice(Around(gate)).Boxes))
        {
            kept.Fill(painted.Box, plan.Structure.Palette[painted.Block]);
        }

        return plan with
        {
            Structure = kept.Build(),
            Columns = [],
            Buildings = [.. plan.Buildings.Select(one => one with { Request = null })]
        };
    }

    public static IEnumerable<Breach> OfJoints(IReadOnlyList<SettlementPlan> plans, ITerrain terrain, BlockCatalog catalog)
    {
        Dictionary<Int3, Joint> joints = Joint.Among(plans);
        foreach (Joint joint in joints.Values.Where(joint => joint.Gate.Outward.IsPositive()))
        {
            Joint[] sides = [joint, joints[joint.Other.At]];
            var blocks = new StructureBuilder();
            foreach (Joint side in sides)
            {
                blocks.Add(side.Plan.Structure.Slice(Around(side.Gate)));
                side.Steps.ToList().ForEach(step => blocks.Set(step.At, step.State));
            }

            static IEnumerable<Int3> Inward(Joint side) =>
                Enumerable.Range(0, Walked).Select(back => side.Raise(side.Gate.At - (side.Gate.Outward.Step() * back)));
            var scene = new Scene(blocks.Build(), [], catalog, terrain.At, world: null);
            var street = new PlannedStreet(1, [.. Inward(sides[0]).Reverse(), .. Inward(sides[1])]);
            var walker = new Walker(scene.Blocks, scene.Blocks.Bounds);
            walker.Explore(street.Path[0] + Direction.Up.Step());
            foreach (Breach breach in StreetCheck.Run(scene, [street], walker))
            {
                yield return breach;
            }
        }
    }

    private static Box Around(RoadGate gate) => Box.Cell(gate.At).Grow(new Int3(Kept, 2 * Kept, Kept));
}
