using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Derivation;

/// <summary>
/// Runs <c>Mark</c> and <c>Creature</c>. Each travels through a derivation as a painted box of a block that does not exist, so
/// that tree order, <c>try</c> and <c>invoke</c> need no second list; it is taken out again at the end.
/// </summary>
internal static class Marker
{
    /// <summary>Marks are stored with their settlement for good, so a building has few.</summary>
    public const int Limit = 256;

    private const int Cost = 60;
    private const string Role = "role", Axes = "axes", Code = "code", Generation = "generation";

    public static void Run(Deriver deriver, LeaveMark mark, in Scope scope)
    {
        deriver.Budget.Spend(Cost);
        string role = deriver.Evaluator.Text(mark.Role, scope);
        BlockState state = LeaveMark.IsRole(role)
            ? StateOf(role.ToLowerInvariant(), scope.Axes)
            : throw new DiagnosticException(Problems.BadRole(mark.Role.Location, role, LeaveMark.LongestRole));
        deriver.Painter.PaintComputed(state, mark.Location, scope);
    }

    public static void Run(Deriver deriver, PlaceCreature creature, in Scope scope)
    {
        deriver.Budget.Spend(Cost);
        string code = deriver.Evaluator.Text(creature.Code, scope);
        int? generation = creature.Generation is { } given
            ? (int)Math.Clamp(deriver.Evaluator.Number(given, scope), 0, Creature.LastGeneration)
            : null;
        BlockState state = MaterialTable.IsCode(code)
            ? StateOf(BlockCodes.Normalize(code), generation, scope.Axes)
            : throw new DiagnosticException(Problems.BadCreature(creature.Code.Location, code));
        deriver.Painter.PaintComputed(state, creature.Location, scope);
    }

    /// <summary>What a mark travels as, in a scope with these axes.</summary>
    public static BlockState StateOf(string role, Orientation axes) =>
        new(Material.MarkCode, EntityData.Empty.With(Role, role).With(Axes, (int)axes.Index));

    /// <summary>What a creature travels as, in a scope with these axes.</summary>
    public static BlockState StateOf(string code, int? generation, Orientation axes)
    {
        EntityData fields = EntityData.Empty.With(Code, code).With(Axes, (int)axes.Index);
        return new BlockState(Material.MarkCode, generation is { } number ? fields.With(Generation, number) : fields);
    }

    /// <summary>The same structure with its marks and creatures in their own lists.</summary>
    public static Structure Separate(Structure painted, Grammar grammar)
    {
        if (!painted.Palette.Any(IsMark))
        {
            return painted;
        }

        var palette = new Palette(painted.Palette.Count);
        int[] numbers = [.. painted.Palette.Select(state => IsMark(state) ? -1 : palette.NumberOf(state))];
        List<PaintedBox> boxes = new(painted.Boxes.Count);
        List<Mark> marks = [];
        List<Creature> creatures = [];
        foreach ((Box box, int block) in painted.Span)
        {
            if (numbers[block] >= 0)
            {
                boxes.Add(new PaintedBox(box, numbers[block]));
            }
            else if (marks.Count + creatures.Count == Limit)
            {
                throw new DiagnosticException(Problems.TooManyMarks(grammar.Source.At(default), Limit));
            }
            else
            {
                EntityData fields = painted.Palette[block].Entity!;
                (Int3 at, Direction facing) = PlaceOf(box, fields);
                if (fields[Code] is string code)
                {
                    creatures.Add(new Creature(code, at, facing.IsHorizontal() ? facing : default, fields[Generation] as int?));
                }
                else
                {
                    marks.Add(new Mark((string)fields[Role]!, box, at, facing));
                }
            }
        }

        return new Structure(palette.States, [.. boxes]) { Marks = [.. marks.Distinct()], Creatures = creatures };
    }

    public static bool IsMark(BlockState state) => state.Code == Material.MarkCode;

    /// <summary>The cell of the creature that a painted state carries; null if it carries none.</summary>
    public static Int3? CreatureCell(Box box, BlockState state) =>
        IsMark(state) && state.Entity![Code] is string ? PlaceOf(box, state.Entity).At : null;

    // The middle is found along the scope's own axes, so that a turned building marks the same cell of itself.
    private static (Int3 At, Direction Facing) PlaceOf(Box box, EntityData fields)
    {
        var scope = new Scope { Box = box, Axes = Orientation.FromIndex((int)fields[Axes]!) };
        Int3 size = scope.Size, middle = scope.Origin + scope.ToWorld(new Int3(size.X / 2, size.Y / 2, size.Z / 2));
        return (middle with { Y = box.Min.Y }, scope.Axes.Front);
    }
}
