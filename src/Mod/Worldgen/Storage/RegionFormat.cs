using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using GBBG.Core.Geometry;
using GBBG.Core.World;
using GBBG.Mod.Storage;
using GBBG.Mod.Worldgen.Land;
using GBBG.Mod.Worldgen.Writing;
using ProtoBuf;

namespace GBBG.Mod.Worldgen.Storage;

/// <summary>How a region's sites are kept in its mod data. The version also covers <see cref="VillageBlocks"/>.</summary>
internal static class RegionFormat
{
    public const int Version = 2;

    public static byte[] Pack(IEnumerable<(VillageSite Site, SiteState State)> sites) =>
        StoredData.Pack(Version, new StoredRegion { Sites = [.. sites.Select(site => SiteProgress.Of(site.Site, site.State))] });

    public static bool Unpack(
        byte[] data, out IReadOnlyList<(VillageSite Site, SiteState State)> sites, [NotNullWhen(false)] out string? problem)
    {
        sites = [];
        if (!StoredData.Unpack(data, Version, out StoredRegion? stored, out problem))
        {
            return false;
        }

        sites = [.. stored.Sites.Select(site => (site.Site.Read(), site.Read()))];
        return true;
    }

    [ProtoContract]
    internal sealed class StoredRegion
    {
        [ProtoMember(1)]
        public List<SiteProgress> Sites { get; init; } = [];
    }

    [ProtoContract]
    internal sealed class SiteProgress
    {
        [ProtoMember(1)]
        public StoredSite Site { get; init; } = new();

        [ProtoMember(2)]
        public int Stage { get; init; }

        [ProtoMember(3)]
        public bool Unsurveyed { get; init; }

        [ProtoMember(4)]
        public StoredSettlement? Settlement { get; init; }

        [ProtoMember(5, IsPacked = true)]
        public int[] Columns { get; init; } = [];

        [ProtoMember(6, IsPacked = true)]
        public int[] Unfinished { get; init; } = [];

        /// <summary>Packed by themselves, so that noting a finished column does not pack them again.</summary>
        [ProtoMember(7)]
        public byte[]? Blocks { get; init; }

        [ProtoMember(8)]
        public List<MeasuredColumn> Measured { get; init; } = [];

        [ProtoMember(9, IsPacked = true)]
        public int[] Regenerating { get; init; } = [];

        [ProtoMember(10)]
        public StoredSettlement? Revised { get; init; }

        public static SiteProgress Of(VillageSite site, SiteState state) => new()
        {
            Site = StoredSite.Of(site),
            Stage = (int)state.Stage,
            Unsurveyed = state.Unsurveyed,
            Settlement = state.Settlement is null ? null : StoredSettlement.Of(state.Settlement),
            Columns = Flat.Of(state.Columns),
            Unfinished = Flat.Of(state.Unfinished),
            Regenerating = Flat.Of(state.Regenerating),
            Revised = state.Revised is null ? null : StoredSettlement.Of(state.Revised),
            Blocks = state.Blocks?.Packed,
            Measured =
            [
                .. state.Measured.OrderBy(pair => (pair.Key.Z, pair.Key.X))
                    .Select(pair => new MeasuredColumn { X = pair.Key.X, Z = pair.Key.Z, Heights = pair.Value }),
            ],
        };

        public SiteState Read() => new((SiteStage)Stage)
        {
            Unsurveyed = Unsurveyed,
            Settlement = Settlement?.Read(),
            Columns = [.. Flat.Columns(Columns)],
            Unfinished = [.. Flat.Columns(Unfinished)],
            Regenerating = [.. Flat.Columns(Regenerating)],
            Revised = Revised?.Read(),
            Blocks = Blocks is null ? null : new VillageBlocks(Blocks),
            Measured = Measured.ToImmutableDictionary(column => new ChunkColumn(column.X, column.Z), column => column.Heights),
        };
    }

    [ProtoContract]
    internal sealed class MeasuredColumn
    {
        [ProtoMember(1)]
        public int X { get; init; }

        [ProtoMember(2)]
        public int Z { get; init; }

        [ProtoMember(3)]
        public ColumnHeights Heights { get; init; } = new();
    }
}
