using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Core.Audit;

/// <summary>
/// How varied the dwellings of one settlement are. Each is judged as its grammar made it, because the lamps and cobwebs that a
/// settlement adds would hide that two are the same house.
/// </summary>
/// <param name="Codes">For each dwelling, the number of different block codes in it, without air.</param>
/// <param name="Twins">Each dwelling that equals an earlier one, code for code, once both face south.</param>
internal sealed record Variety(IReadOnlyList<int> Codes, IReadOnlyList<PlannedBuilding> Twins)
{
    /// <summary>The <see cref="DetailShare"/> of each building, of any kind.</summary>
    public IReadOnlyList<(PlannedBuilding Building, double Share)> Detail { get; init; } = [];

    public static Variety Of(SettlementPlan plan, GrammarLibrary grammars)
    {
        List<int> codes = [];
        List<PlannedBuilding> twins = [];
        List<(PlannedBuilding, double)> detail = [];
        HashSet<ulong> known = [];
        foreach (PlannedBuilding building in plan.Buildings)
        {
            Structure blocks = building.Request is { } request
                ? Builder.Build(building.Source!.Load(), request with { Effort = null })
                : plan.Structure.Slice(building.Box);
            detail.Add((building, DetailShare.Of(blocks)));
            if (building.Kind == "dwelling")
            {
                (int count, ulong fingerprint) = Read(blocks.Slice(building.Box), building, grammars.Blocks);
                codes.Add(count);
                twins.AddRange(known.Add(fingerprint) ? [] : [building]);
            }
        }

        return new Variety(codes, twins) { Detail = detail };
    }

    // The floor's layer is left out of the fingerprint, because the ground and paths round two equal houses differ.
    private static (int Codes, ulong Fingerprint) Read(Structure blocks, PlannedBuilding dwelling, BlockCatalog catalog)
    {
        var toSouth = Orientation.Facing(dwelling.Facing.Axis() == 0 ? dwelling.Facing.Opposite() : dwelling.Facing);
        Int3 corner = toSouth.Apply(dwelling.Box).Min;
        Dictionary<BlockState, ulong> hashes = new(ReferenceEqualityComparer.Instance);
        HashSet<string> codes = [];
        ulong fingerprint = 0;
        foreach ((Int3 position, BlockState state) in BlockGrid.Of(blocks).Cells().Where(cell => !cell.State.IsAir))
        {
            codes.Add(state.Code);
            if (!hashes.TryGetValue(state, out ulong hash))
            {
                hashes[state] = hash = Rng.Mix(0, catalog.Orient(state, toSouth).Code);
            }

            Int3 at = toSouth.Apply(position) - corner;
            fingerprint += at.Y == 0 ? 0 : Rng.Mix(hash, ((long)at.X << 40) | ((long)at.Y << 20) | (long)at.Z);
        }

        return (codes.Count, fingerprint);
    }
}
