using System.Globalization;
using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks.Families;

/// <summary>
/// Blocks that take several cells. The game fills a door's further cells with parts whose codes spell their offset from it.
/// </summary>
internal static class LargeBlocks
{
    private const string PartPrefix = "game:multiblock-monolithic-";
    private const string Head = "-head-", Feet = "-feet-";
    private const int CellCost = 150;

    public static bool IsFeet(string code) => code.Contains(Feet, StringComparison.Ordinal);

    public static string PartCode(Int3 offset) => $"{PartPrefix}{Spell(offset.X)}-{Spell(offset.Y)}-{Spell(offset.Z)}";

    /// <summary>Null for any block that is not a part.</summary>
    public static Int3? PartOffset(string code) =>
        code.StartsWith(PartPrefix, StringComparison.Ordinal)
            && Array.ConvertAll(code[PartPrefix.Length..].Split('-'), Read) is [{ } x, { } y, { } z]
            ? new Int3(x, y, z)
            : null;

    public static IReadOnlyList<(Int3 Offset, BlockState State)> Companions(BlockState state, BlockKind kind, BlockTraits traits)
    {
        if (traits.Partner is { } partner)
        {
            return IsFeet(state.Code)
                ? []
                : [(partner.Step(), new BlockState(state.Code.Replace(Head, Feet, StringComparison.Ordinal)))];
        }

        if (kind.Parts is { } parts)
        {
            Orientation turn = traits.Facing.IsHorizontal() ? Orientation.Facing(traits.Facing) : default;
            return [.. parts.Select(part => turn.Apply(new Int3(part[0], part[1], part[2])))
                .Select(offset => (offset, new BlockState(PartCode(offset))))];
        }

        if (kind.Size is null || !traits.Facing.IsHorizontal())
        {
            return [];
        }

        // A wide door claims the square that its leaf sweeps, behind it and to the side of its handle.
        Int3 across = DoubleDoors.Across(state, traits).Step(), back = -traits.Facing.Step();
        return
        [
            .. Box.At(Int3.Zero, traits.Size).Cells().Skip(1)
                .Select(cell => (across * cell.X) + new Int3(0, cell.Y, 0) + (back * cell.Z))
                .Select(offset => (offset, new BlockState(PartCode(offset)))),
        ];
    }

    /// <summary>
    /// A trunk has no mirror image: its second cell is always on the same hand. In a mirrored prefab the two swap places.
    /// </summary>
    public static Structure Unmirror(Structure structure, BlockCatalog catalog, Effort? effort)
    {
        bool IsWide(BlockState state) => catalog.Traits(state).HasParts && catalog.Companions(state) is [({ Y: 0 }, _)];
        if (!structure.Palette.Any(state => PartOffset(state.Code) is { Y: 0 }) || !structure.Palette.Any(IsWide))
        {
            return structure;
        }

        bool[] wide = [.. structure.Palette.Select(IsWide)];
        var grid = new BlockWindow(structure, structure.BoundsOf(wide).Grow(Int3.One), effort);
        List<(Int3, BlockState)> changes = [];
        foreach (Int3 position in structure.CellsPaintedWith(wide, effort, CellCost, "completing its wide blocks"))
        {
            if (grid[position] is { } block && IsWide(block) && catalog.Companions(block) is [var (offset, part)]
                && grid[position - offset]?.Code == PartCode(-offset))
            {
                changes.AddRange((position - offset, block), (position, part));
            }
        }

        return structure.With(changes);
    }

    private static string Spell(int offset) =>
        offset == 0 ? "0" : (offset < 0 ? "n" : "p") + Math.Abs(offset).ToString(CultureInfo.InvariantCulture);

    private static int? Read(string word) => word switch
    {
        "0" => 0,
        ['p', >= '1' and <= '9' and char digit] => digit - '0',
        ['n', >= '1' and <= '9' and char digit] => '0' - digit,
        _ => null,
    };
}
