using System.Numerics;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Derivation;

/// <summary>
/// Runs <c>Beam</c> and <c>Decor</c>. Like marks they travel as boxes of a block that does not exist. They are fixed when all
/// blocks are there, because a beam needs a free cell and decor needs a face.
/// </summary>
internal static class Fittings
{
    /// <summary>As far as a player can lay one, in blocks. Its points lie within the same distance of the scope.</summary>
    public const int LongestBeam = 20;

    private const int Cost = 80, FixCost = 150;
    private const string Code = "code", Face = "face", Axes = "axes", Size = "size", Ends = "ends", Task = "fixing its fittings";

    public static void Run(Deriver deriver, Fitting fitting, in Scope scope)
    {
        deriver.Budget.Spend(Cost);
        string text = deriver.Evaluator.Text(fitting.Code, scope);
        MaterialTable table = deriver.Grammar.Library.Materials;
        Material material =
            table.Resolve(text) ?? throw new DiagnosticException(Problems.BadBlockCode(fitting.Code.Location, text));
        Material Keep(ReadOnlySpan<Value> recipe, EntityData fields) =>
            table.Recipes.Keep(recipe, table.Of(new BlockState(Material.FittingCode, fields)));

        // A block's recipe begins with its code, so these begin with a number.
        if (fitting is PlaceBeam beam)
        {
            (Int3 size, int[] ends) = (scope.Size, EndsOf(deriver, beam, scope));
            ReadOnlySpan<Value> recipe =
                [material.Id, scope.Axes.Index, size.X, size.Y, size.Z, ends[0], ends[1], ends[2], ends[3], ends[4], ends[5]];
            Material carrier = table.Recipes.Find(recipe) ?? Keep(recipe, EntityData.Empty.With(Code, material.State.Code)
                .With(Axes, (int)scope.Axes.Index).With(Size, new[] { size.X, size.Y, size.Z }).With(Ends, ends));
            deriver.Painter.PaintComputed(carrier, beam.Location, scope with { Box = Box.Cell(scope.Origin) });
        }
        else if (fitting is PlaceDecor { Side: var side })
        {
            int face = (int)(side.IsFar ? scope.Along(side.Axis) : scope.Along(side.Axis).Opposite());
            Material turned = material.Turned(scope.Axes);
            Material carrier = table.Recipes.Find([turned.Id, face])
                ?? Keep([turned.Id, face], EntityData.Empty.With(Code, turned.State.Code).With(Face, face));
            List<Box> pieces = [];
            deriver.Forms.ListPieces(scope, pieces);
            foreach (Box piece in pieces)
            {
                deriver.Painter.PaintComputed(carrier, fitting.Location, scope with { Box = piece });
            }
        }
    }

    /// <summary>The same structure with its beams hung and its decor stuck on.</summary>
    public static Structure Fix(Structure painted, BlockCatalog catalog, Effort effort)
    {
        if (!painted.Palette.Any(IsFitting))
        {
            return painted;
        }

        var palette = new Palette(painted.Palette.Count);
        int[] numbers = [.. painted.Palette.Select(state => IsFitting(state) ? -1 : palette.NumberOf(state))];
        var blocks = new Structure(palette.States,
            [.. painted.Boxes.Where(box => numbers[box.Block] >= 0).Select(box => box with { Block = numbers[box.Block] })]);
        var window = new BlockWindow(blocks, blocks.Bounds, effort);
        OrderedDictionary<Int3, BlockState> changed = [];
        BlockState? At(Int3 cell) => changed.GetValueOrDefault(cell) ?? window[cell];
        foreach ((Box box, int block) in painted.Boxes.Where(box => numbers[box.Block] < 0))
        {
            EntityData fields = painted.Palette[block].Entity!;
            effort.Spend(FixCost * box.Volume, Task);
            if (fields[Face] is int face)
            {
                foreach (Int3 cell in box.Cells())
                {
                    if (At(cell) is { } wall && catalog.Traits(wall).SolidSides.Has((Direction)face))
                    {
                        changed[cell] = Stick(wall, new Decor((Direction)face, (string)fields[Code]!));
                    }
                }
            }
            else if (Hang(box.Min, fields, At) is var (cell, holder))
            {
                changed[cell] = holder;
            }
        }

        var all = new StructureBuilder();
        all.Add(blocks);
        changed.ToList().ForEach(change => all.Set(change.Key, change.Value));
        return all.Build().With(painted.Marks, painted.Creatures);
    }

    public static bool IsFitting(BlockState state) => state.Code == Material.FittingCode;

    /// <summary>The beam that a state carries, measured from the cell that it was painted in; null if it carries none.</summary>
    public static Beam? BeamOf(BlockState state) =>
        IsFitting(state) && state.Entity![Ends] is not null ? Lay(state.Entity, Int3.Zero).Beams[0] : null;

    /// <summary>Null if the state carries none.</summary>
    public static Decor? DecorOf(BlockState state) =>
        IsFitting(state) && state.Entity![Face] is int face ? new Decor((Direction)face, (string)state.Entity[Code]!) : null;

    // In voxels, so that turning is exact.
    private static int[] EndsOf(Deriver deriver, PlaceBeam beam, in Scope scope)
    {
        Int3 size = scope.Size;
        int longest = size.X >= size.Y && size.X >= size.Z ? 0 : size.Z >= size.Y ? 2 : 1;
        int[] ends = new int[6];
        for (int i = 0; i < ends.Length; i++)
        {
            double length = (i < 3 ? beam.From : beam.To) is { } point ? deriver.Evaluator.Number(point[i % 3], scope)
                : size[i % 3] * (i % 3 == longest ? i / 3 : 0.5);
            ends[i] = length >= -LongestBeam && length <= size[i % 3] + LongestBeam
                ? Lengths.Round(length * Voxels.Side)
                : throw new DiagnosticException(Problems.TooLarge(beam.Location, "beam's distance from its scope", LongestBeam));
        }

        return (VectorOf(ends, 3) - VectorOf(ends, 0)).Length() <= LongestBeam
            ? ends
            : throw new DiagnosticException(Problems.TooLarge(beam.Location, "beam's length", LongestBeam));
    }

    private static Vector3 VectorOf(int[] ends, int first) =>
        new Vector3(ends[first], ends[first + 1], ends[first + 2]) / Voxels.Side;

    // The holder is the first cell along the beam that is free or holds beams already. A beam without one is out of sight.
    private static (Int3 Cell, BlockState Holder)? Hang(Int3 origin, EntityData fields, Func<Int3, BlockState?> at)
    {
        (int[] ends, int[] size, string code) = ((int[])fields[Ends]!, (int[])fields[Size]!, (string)fields[Code]!);
        Orientation axes = Orientation.FromIndex((int)fields[Axes]!);
        (Vector3 from, Vector3 to) = (VectorOf(ends, 0), VectorOf(ends, 3));
        int samples = 2 * (int)MathF.Ceiling((to - from).Length());
        for (int i = 0; i < samples; i++)
        {
            // A point on the scope's far face counts as within it.
            int Along(int axis) => ends[axis] == ends[axis + 3] && ends[axis] == size[axis] * Voxels.Side ? size[axis] - 1
                : (int)Math.Floor(((ends[axis] * 2.0 * samples) + ((ends[axis + 3] - ends[axis]) * ((2.0 * i) + 1)))
                    / (2.0 * samples * Voxels.Side));
            var local = new Int3(Along(0), Along(1), Along(2));
            Int3 cell = origin + axes.Apply(local with { Z = -local.Z });
            BlockState holder = at(cell) is { IsAir: false } there ? there : new BlockState(code);
            if (at(cell) is null or { IsAir: true } || holder.Entity?[BeamList.Field] is BeamList)
            {
                IReadOnlyList<Beam> others = (holder.Entity?[BeamList.Field] as BeamList)?.Beams ?? [];
                var all = new BeamList([.. others.Union(Lay(fields, local).Beams)]);
                return (cell, holder with { Entity = (holder.Entity ?? EntityData.Empty).With(BeamList.Field, all) });
            }
        }

        return null;
    }

    // As a holder keeps it that lies at this place of the beam's scope.
    private static BeamList Lay(EntityData fields, Int3 local)
    {
        int[] ends = (int[])fields[Ends]!;
        Vector3 South(Vector3 point) => new(point.X - local.X, point.Y - local.Y, 1 - (point.Z - local.Z));
        return new BeamList([new Beam(South(VectorOf(ends, 0)), South(VectorOf(ends, 3)), (string)fields[Code]!, Direction.Up)])
            .Turn(Orientation.FromIndex((int)fields[Axes]!));
    }

    // A chiselled block keeps its decor in its entity.
    private static BlockState Stick(BlockState wall, Decor decor)
    {
        if (Chiselled.MaterialsOf(wall).Count == 0)
        {
            IEnumerable<Decor> others = wall.Decor?.Items.Where(old => old.Face != decor.Face) ?? [];
            return wall with { Decor = new DecorSet(others.Append(decor)) };
        }

        string[] faces = wall.Entity![Chiselled.DecorIds] is BlockCodeList { Codes.Count: 6 } list
            ? [.. list.Codes]
            : [.. Enumerable.Repeat(BlockState.AirCode, 6)];
        faces[(int)decor.Face] = decor.Code;
        return wall with { Entity = wall.Entity.With(Chiselled.DecorIds, new BlockCodeList(faces)) };
    }
}
