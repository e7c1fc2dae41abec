using GBBG.Core.Binding;
using GBBG.Core.Geometry;

namespace GBBG.Core.Derivation.Operations;

/// <summary>Runs <c>take</c>, <c>skip</c>, <c>extend</c>, <c>beyond</c> and <c>odd</c>.</summary>
internal static class Crops
{
    public static void Apply(Crop crop, ref Scope scope, Deriver deriver)
    {
        // Every amount is worked out in the scope as it was.
        Scope before = scope;
        foreach ((Side side, Expression written) in crop.Sides)
        {
            double number = deriver.Evaluator.Number(written, before);
            int amount = crop.Kind is CropKind.Take or CropKind.Beyond ? Lengths.Blocks(number) : Lengths.Round(number);
            Direction along = scope.Along(side.Axis);
            var ruler = new Ruler(scope.Box, along);
            (int from, int to) = Stretch(crop.Kind, side, ruler.Length, amount);
            ruler.Cut(ref scope.Box, from, Math.Max(from, to));
            if (crop.Kind == CropKind.Beyond)
            {
                scope.Form = deriver.Forms.Move(scope.Form, along.Step() * (side.IsNear ? -amount : amount));
            }
        }
    }

    private static (int From, int To) Stretch(CropKind kind, Side side, int length, int amount) => kind switch
    {
        CropKind.Take when side.IsNear => (0, amount),
        CropKind.Take when side.IsFar => (length - amount, length),
        CropKind.Take => ((length - amount) >> 1, ((length - amount) >> 1) + amount),
        CropKind.Skip => (side.IsFar ? 0 : amount, side.IsNear ? length : length - amount),
        CropKind.Extend => Stretch(CropKind.Skip, side, length, -amount),
        CropKind.Beyond => side.IsNear ? (-amount, 0) : (length, length + amount),
        _ => Stretch(CropKind.Skip, side with { IsFar = !side.IsNear }, length, 1 - (length & 1)),
    };
}
