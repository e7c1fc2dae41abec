using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Core.World;

/// <summary>One side of a place where the roads of two plans meet.</summary>
internal sealed record Joint(SettlementPlan Plan, RoadGate Gate, SettlementPlan OtherPlan, RoadGate Other)
{
    /// <summary>The steps that this side gets.</summary>
    public IEnumerable<(Int3 At, Blocks.BlockState State)> Steps =>
        Plan.Seams.FirstOrDefault(seam => seam.At == Gate.At) is { } own
            && OtherPlan.Seams.FirstOrDefault(seam => seam.At == Other.At) is { } far
            ? own.StepsTo(far)
            : [];

    /// <summary>A path's paving block, raised if it lies on those steps.</summary>
    public Int3 Raise(Int3 paving) =>
        Steps.Select(step => step.At).Where(at => (at.X, at.Z) == (paving.X, paving.Z)).Append(paving).MaxBy(at => at.Y);

    /// <summary>Each joint twice, once from each side, by the paving block of that side's gate.</summary>
    public static Dictionary<Int3, Joint> Among(IEnumerable<SettlementPlan> plans)
    {
        Dictionary<Int3, (SettlementPlan Plan, RoadGate Gate)> gates = [];
        foreach (SettlementPlan plan in plans)
        {
            plan.Gates.ToList().ForEach(gate => gates[gate.At with { Y = 0 }] = (plan, gate));
        }

        Dictionary<Int3, Joint> joints = [];
        foreach ((Int3 column, (SettlementPlan plan, RoadGate gate)) in gates)
        {
            if (gates.TryGetValue(column + gate.Outward.Step(), out var other)
                && Math.Abs(other.Gate.At.Y - gate.At.Y) <= Seam.HighestStep)
            {
                joints[gate.At] = new Joint(plan, gate, other.Plan, other.Gate);
            }
        }

        return joints;
    }
}
