using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Buildings;

/// <summary>
/// In a settlement, eaves may stick out of a building's box by a block. Anything more could reach a neighbour, or land that is
/// not the settlement's, and is cut off.
/// </summary>
internal static class Overreach
{
    public static Box Allowed(Box box) => box.Grow(new Int3(1, Budget.DistanceLimit, 1));

    public static bool IsIn(Structure building, Box box) => !Allowed(box).Contains(building.Bounds)
        && building.Boxes.Any(painted => IsCut(painted.Box, building.Palette[painted.Block], box));

    /// <summary>Derives the building again, to find the first operation that paints too far out.</summary>
    public static Diagnostic? Locate(Grammar grammar, BuildRequest request)
    {
        var trace = new DerivationTrace();
        Builder.Build(grammar, request with { Trace = trace, Effort = null });
        return trace.Paints.Where(paint => IsCut(paint.Box, paint.Block, request.Box))
            .Select(paint => Problems.CutOff(paint.Location, grammar.Uri, paint.Block.Code)).FirstOrDefault();
    }

    private static bool IsCut(Box painted, BlockState block, Box box) =>
        !block.IsAir && !painted.IsEmpty && !Allowed(box).Contains(painted);
}
