using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.World;
using GBBG.Mod.Storage;
using GBBG.Mod.Worldgen.Land;
using GBBG.Mod.Worldgen.Storage;
using ProtoBuf;

namespace GBBG.Mod.Worldgen.Writing;

/// <summary>
/// Every block of a village that is being built. They are stored finished, by code, so that no change of grammar, style, config
/// or block ids can make the second half of a village differ from the first.
/// </summary>
internal sealed class VillageBlocks(byte[] packed)
{
    // Unpacked on first use, which is off the main thread. A village planned in this run takes the same way as a loaded one.
    private readonly Lazy<Unpacked> content = new(() => Unpack(packed));
    private ResolvedState[]? resolved;

    public byte[] Packed => packed;

    public IEnumerable<ChunkColumn> Columns => content.Value.Columns.Keys;

    public static VillageBlocks Of(SettlementPlan plan, SiteTerrain terrain, VillageSite site)
    {
        var stored = new StoredBlocks
        {
            Palette = [.. plan.Structure.Palette.Select(StoredState.Of)],
            Roadside = StoredRoadside.Of(plan.Seams, plan.Arms),
        };
        int masonry = MasonryOf(plan);
        foreach (ChunkColumn column in ChunkColumn.Under(plan.Bounds.Grow(new Int3(1, 0, 1))).Where(site.Holds))
        {
            if (ColumnBlocks.Of(plan, column, terrain.MaxHeight, terrain.Fetched(column)?.Ground ?? [], masonry) is { } blocks)
            {
                stored.Columns.Add(blocks);
            }
        }

        return new VillageBlocks(StoredData.Pack(RegionFormat.Version, stored));
    }

    public ColumnBlocks? In(ChunkColumn column) => content.Value.Columns.GetValueOrDefault(column);

    /// <summary>Null if that column has no seam and no signpost with a blank arm.</summary>
    public StoredRoadside? RoadsideIn(ChunkColumn column) => content.Value.Roadside?.In(column);

    public ResolvedState[] PaletteFor(ModContext context) =>
        resolved ??= Array.ConvertAll(content.Value.Palette, state => ResolvedState.Of(state, context));

    /// <summary>Whether the village claims ground within so many blocks, along x and z, of a place.</summary>
    public bool Claims(int x, int z, int distance)
    {
        ChunkColumn first = ChunkColumn.At(x - distance, z - distance), last = ChunkColumn.At(x + distance, z + distance);
        for (int columnZ = first.Z; columnZ <= last.Z; columnZ++)
        {
            for (int columnX = first.X; columnX <= last.X; columnX++)
            {
                ColumnBlocks? blocks = In(new ChunkColumn(columnX, columnZ));
                if (blocks?.ClaimsAny(x - distance, z - distance, x + distance, z + distance) == true)
                {
                    return true;
                }
            }
        }

        return false;
    }

    // What most buildings stand on serves for walls that the plan did not foresee.
    private static int MasonryOf(SettlementPlan plan) => plan.Columns.Where(column => column.Foundation >= 0)
        .CountBy(column => (IsBuilt: column.Use is ColumnUse.Building or ColumnUse.Wall, column.Foundation))
        .OrderBy(count => (count.Key.IsBuilt, count.Value, count.Key.Foundation)).LastOrDefault().Key.Foundation;

    private static Unpacked Unpack(byte[] packed) =>
        StoredData.Unpack(packed, RegionFormat.Version, out StoredBlocks? stored, out string? problem)
            ? new Unpacked(
                [.. stored.Palette.Select(state => state.Read())], stored.Columns.ToDictionary(blocks => blocks.Column),
                stored.Roadside)
            : throw new InvalidDataException($"A village's blocks cannot be read: {problem}.");

    private sealed record Unpacked(BlockState[] Palette, Dictionary<ChunkColumn, ColumnBlocks> Columns, StoredRoadside? Roadside);

    [ProtoContract]
    internal sealed class StoredBlocks
    {
        [ProtoMember(1)]
        public List<StoredState> Palette { get; init; } = [];

        [ProtoMember(2)]
        public List<ColumnBlocks> Columns { get; init; } = [];

        [ProtoMember(3)]
        public StoredRoadside? Roadside { get; init; }
    }

    [ProtoContract]
    internal sealed class StoredState
    {
        [ProtoMember(1)]
        public string Code { get; init; } = "";

        [ProtoMember(2)]
        public byte[]? Entity { get; init; }

        [ProtoMember(3)]
        public string? Fluid { get; init; }

        [ProtoMember(4, IsPacked = true)]
        public int[] DecorPlaces { get; init; } = [];

        [ProtoMember(5)]
        public string[] DecorCodes { get; init; } = [];

        public static StoredState Of(BlockState state) => new()
        {
            Code = state.Code,
            Entity = state.Entity is null ? null : EntityTree.Save(state.Entity),
            Fluid = state.Fluid,
            DecorPlaces = [.. state.Decor?.Items.Select(decor => decor.Place) ?? []],
            DecorCodes = [.. state.Decor?.Items.Select(decor => decor.Code) ?? []],
        };

        public BlockState Read() => new(
            Code, Entity is null ? null : EntityTree.Load(Entity), Fluid,
            DecorPlaces.Length == 0 ? null : new DecorSet(DecorPlaces.Zip(DecorCodes, Decor.At)));
    }
}
