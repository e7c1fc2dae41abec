using GBBG.Core.Binding;
using GBBG.Core.Derivation.Forms;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Derivation.Operations;

/// <summary>Runs a sequence: each transform changes the scope that the items after it get.</summary>
internal sealed class Transforms(Deriver deriver)
{
    private const int TransformCost = 4;

    private readonly FormTable forms = deriver.Forms;

    public static void CheckSize(in Box box, Location at)
    {
        int longest = Math.Max(box.Size.X, Math.Max(box.Size.Y, box.Size.Z));
        if (longest > Lengths.SideLimit)
        {
            throw new DiagnosticException(Problems.ScopeTooLarge(at, longest, Lengths.SideLimit));
        }
    }

    public void Run(Sequence sequence, in Scope start)
    {
        Scope scope = start;
        int number = 0;
        foreach (Step step in sequence.Steps)
        {
            if (step is Require require)
            {
                if (!deriver.Evaluator.Holds(require.Condition, scope))
                {
                    deriver.Agenda.Fail(require);
                    return;
                }
            }
            else if (step is Transform transform)
            {
                Apply(transform, ref scope, start);
            }
            else if (scope.Box.IsEmpty)
            {
                number++;
            }
            else
            {
                deriver.Stack.Push(scope, (Operation)step, number++);
            }
        }
    }

    private void CheckLimits(in Scope scope, Location at)
    {
        CheckSize(scope.Box, at);
        if (!deriver.Reach.Contains(scope.Box.Min))
        {
            throw new DiagnosticException(Problems.ScopeTooFar(at, Budget.DistanceLimit));
        }
    }

    private void Apply(Transform transform, ref Scope scope, in Scope start)
    {
        deriver.Budget.Spend(TransformCost);
        switch (transform)
        {
            case ChangeScope change:
                Change(change, ref scope);
                CheckLimits(scope, change.Location);
                break;
            case Crop crop:
                Crops.Apply(crop, ref scope, deriver);
                CheckLimits(scope, crop.Location);
                break;
            case Turn turn:
                scope.Axes *= Orientation.Turn(turn.Axis, Quarters(turn.Degrees, scope));
                break;
            case With with:
                Scope before = scope;
                foreach ((Slot slot, Expression value) in with.Bindings)
                {
                    scope.Bindings = deriver.Bindings.Bind(scope.Bindings, slot, deriver.Evaluator.Any(value, before));
                }

                break;
            case Mirror mirror:
                foreach (CutAxis axis in mirror.Axes)
                {
                    scope.Axes *= Orientation.Mirror(axis.Axis);
                }

                break;
            case Center center:
                foreach (CutAxis axis in center.Axes)
                {
                    Move(ref scope, ToMiddle(scope.Box, start.Box, scope.Along(axis.Axis)));
                }

                break;
            case Face face:
                int word = deriver.Evaluator.Word(face.Direction, scope, "direction", TransformBinder.Facings);
                Orientation facing = Orientation.Facing((Direction)(word % 4));
                scope.Axes = word < 4 ? facing : deriver.Root.Axes * facing;
                break;
            case DropForm:
                scope.Form = 0;
                break;
            case Union union:
                Unite(union, ref scope);
                break;
            case LetterFootprint letter when !scope.Box.IsEmpty:
                forms.Confine(ref scope,
                    Letters.Draw(letter.Letter, scope.Size, Length(letter.WingWidth, scope), Length(letter.MainDepth, scope)));
                break;
            case Primitive primitive when !scope.Box.IsEmpty:
                deriver.Budget.Spend(8L * scope.Length(1) * Math.Max(scope.Length(0), scope.Length(2)));
                var top = primitive.Top is null
                    ? Profile.Round
                    : (Profile)deriver.Evaluator.Word(primitive.Top, scope, "kind of top", TransformBinder.Tops);
                var form = new Primitives(primitive.Kind, scope.Size, top, Length(primitive.Rise, scope));
                forms.Confine(ref scope, form.Draw(Length(primitive.Thickness, scope) ?? 0));
                break;
        }
    }

    private static Int3 ToMiddle(in Box box, in Box whole, Direction along)
    {
        Ruler outer = new(whole, along), inner = new(box, along);
        int offset = outer.Measure(along.IsPositive() ? box.Min[outer.Axis] : box.End[outer.Axis]);
        return along.Step() * (((outer.Length - inner.Length) >> 1) - offset);
    }

    private void Change(ChangeScope change, ref Scope scope)
    {
        switch (change.Change)
        {
            case ScopeChange.Move:
                Int3 offset = Offsets(change, scope);
                Move(ref scope, change.InWorld ? offset : scope.ToWorld(offset));
                break;
            case ScopeChange.MoveTo:
                Int3 place = Offsets(change, scope);
                Scope root = deriver.Root;
                Move(ref scope, (change.InWorld ? root.Box.Min + place : root.Origin + root.ToWorld(place)) - scope.Origin);
                break;
            case ScopeChange.Resize:
                Int3 size = new(
                    Blocks(change.Amounts[0], scope), Blocks(change.Amounts[1], scope), Blocks(change.Amounts[2], scope));
                scope.Resize(AlongOwnAxes(size, change, scope));
                break;
            case ScopeChange.Grow:
                scope.Resize(scope.Size + AlongOwnAxes(Offsets(change, scope), change, scope));
                break;
            case ScopeChange.Inset:
                Int3 margin = AlongOwnAxes(Offsets(change, scope), change, scope);
                Box inset = scope.ToWorld(new Box(margin, scope.Size - margin));
                CheckSize(inset, change.Location);
                scope.Form = scope.Form == 0 || inset.IsEmpty ? 0 : forms.Inset(scope, inset);
                scope.Box = inset;
                break;
            default:
                Rotate(change, ref scope);
                break;
        }
    }

    private static Int3 AlongOwnAxes(Int3 amounts, ChangeScope change, in Scope scope) =>
        change.InWorld ? new(
            amounts[scope.Along(0).Axis()], amounts[scope.Along(1).Axis()], amounts[scope.Along(2).Axis()]) : amounts;

    // The scope swings about its origin block, and its form with it.
    private void Rotate(ChangeScope change, ref Scope scope)
    {
        Orientation axes = change.Change == ScopeChange.Rotate ? scope.Axes : change.InWorld
            ? Orientation.Identity
            : deriver.Root.Axes;
        for (int axis = 0; axis < 3; axis++)
        {
            Orientation turn = Orientation.Turn(axis, Quarters(change.Amounts[axis], scope));
            axes = change.InWorld ? turn * axes : axes * turn;
        }

        Int3 origin = scope.Origin, size = scope.Size;
        scope.Form = forms.Turn(scope.Form, axes * scope.Axes.Inverse, origin);
        (scope.Axes, scope.Box) = (axes, Box.Cell(origin));
        scope.Resize(size);
    }

    private void Move(ref Scope scope, Int3 offset)
    {
        scope.Box = scope.Box.Move(offset);
        scope.Form = forms.Move(scope.Form, offset);
    }

    private void Unite(Union union, ref Scope scope)
    {
        List<Box> all = [], pieces = [];
        foreach (Transform[] row in union.Boxes)
        {
            Scope part = scope;
            foreach (Transform transform in row)
            {
                Apply(transform, ref part, scope);
            }

            forms.ListPieces(part, pieces);
            all = forms.Algebra.Union(all, pieces);
        }

        scope.Box = all.Count == 0 ? scope.ToWorld(default(Box)) : BoxAlgebra.Bounds(all);
        CheckSize(scope.Box, union.Location);
        scope.Form = forms.AddPrisms(all, scope.Box, scope.Axes.Up.Axis());
    }

    private Int3 Offsets(ChangeScope change, in Scope scope) => new(
        Lengths.Round(deriver.Evaluator.Number(change.Amounts[0], scope)),
        Lengths.Round(deriver.Evaluator.Number(change.Amounts[1], scope)),
        Lengths.Round(deriver.Evaluator.Number(change.Amounts[2], scope)));

    private int Blocks(Expression size, in Scope scope) => Lengths.Blocks(deriver.Evaluator.Number(size, scope));

    private int? Length(Expression? size, in Scope scope) => size is null ? null : Blocks(size, scope);

    private int Quarters(Expression angle, in Scope scope) =>
        deriver.Evaluator.Number(angle, scope) is var degrees && degrees % 90 == 0
        ? (int)(degrees % 360 / 90)
        : throw new DiagnosticException(Problems.BadAngle(angle.Location, degrees));
}
