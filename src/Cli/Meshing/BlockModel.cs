using System.Numerics;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Meshing;

/// <summary>A face of a block model, in a cell that runs from 0 to 1.</summary>
/// <param name="Patch">
/// An edge that spans the cell along an axis points the positive way, so that the mesher can lengthen it.
/// </param>
/// <param name="Normal">Of unit length, pointing outward.</param>
/// <param name="Material">What it is made of.</param>
/// <param name="Side">The side of the cell on which a neighbour can hide it.</param>
internal sealed record ModelFace(Patch Patch, Vector3 Normal, Material Material, Direction? Side)
{
    /// <summary>The axis along which U spans the cell, or -1.</summary>
    public int SpanU { get; } = Patch.IsTriangle ? -1 : AxisOf(Patch.U);

    public int SpanV { get; } = Patch.IsTriangle ? -1 : AxisOf(Patch.V);

    public static int AxisOf(Vector3 edge) =>
        edge == Vector3.UnitX ? 0 : edge == Vector3.UnitY ? 1 : edge == Vector3.UnitZ ? 2 : -1;
}

/// <summary>The shape and look of one block state.</summary>
internal sealed class BlockModel
{
    private const long Covered = -1;

    // For each side: Covered, 0 if nothing touches it, or else a hash of what does. Two equal outlines hide each other.
    private readonly long[] outlines = new long[6];

    public BlockModel(ModelFace[] faces, Material? fluid)
    {
        (Faces, Fluid) = (faces, fluid);
        foreach (Direction side in Directions.All)
        {
            ModelFace[] touching = Array.FindAll(faces, face => face.Side == side && face.Material != fluid);
            bool covered = touching.Where(face => face.Material.IsOpaque).Sum(face => face.Patch.Area) > 0.999f;
            outlines[(int)side] = covered ? Covered : touching.Sum(face => Outline(face, side.Axis()));
        }

        IsSolid = Array.TrueForAll(outlines, outline => outline == Covered);
    }

    public static BlockModel Empty { get; } = new([], null);

    public ModelFace[] Faces { get; }

    /// <summary>The fluid that fills the cell around the rest.</summary>
    public Material? Fluid { get; }

    /// <summary>Fills its cell, and so shades the corners beside it.</summary>
    public bool IsSolid { get; }

    public bool StopsLight { get; init; }

    /// <summary>Where in the cell its flame is, if it gives light.</summary>
    public Vector3? Lamp { get; init; }

    /// <summary>The box around all but its fluid, which may reach out of the cell; null if there is none.</summary>
    public (Vector3 Min, Vector3 Max)? Extent()
    {
        Vector3[] corners = [.. Faces.Where(face => !ReferenceEquals(face.Material, Fluid))
            .SelectMany(face => Enumerable.Range(0, face.Patch.CornerCount).Select(face.Patch.Corner))];
        return corners.Length == 0 ? null : (corners.Aggregate(Vector3.Min), corners.Aggregate(Vector3.Max));
    }

    /// <summary>Whether a face of this model is hidden by the model in the cell on that face's side.</summary>
    public bool IsHidden(ModelFace face, Direction side, BlockModel neighbour)
    {
        long theirs = neighbour.outlines[(int)side.Opposite()];
        if (ReferenceEquals(face.Material, Fluid))
        {
            // A fluid's top lies below the cell's, so it shows under a solid block too.
            return neighbour.Fluid is not null || (theirs == Covered && side != Direction.Up);
        }

        return theirs == Covered || theirs == outlines[(int)side];
    }

    private static long Outline(ModelFace face, int axis)
    {
        long sum = 0;
        for (int i = 0; i < face.Patch.CornerCount; i++)
        {
            Vector3 corner = face.Patch.Corner(i) * 64;
            ulong place = ((ulong)(long)MathF.Round(corner[(axis + 1) % 3]) << 16)
                + (ulong)(long)MathF.Round(corner[(axis + 2) % 3]);
            sum += (long)(Rng.Mix(place, face.Material.IsOpaque ? 0 : 1) >> 24);
        }

        return sum;
    }
}
