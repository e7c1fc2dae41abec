using System.Numerics;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Meshing.Models;

/// <summary>Blocks whose shape lies in their entity: chiselled blocks and support beams.</summary>
internal static class FreeformModels
{
    // No honest block has more cuboids than voxels, nor a beam that reaches this far.
    private const int MostParts = 16 * 16 * 16, LongestBeam = 32;

    /// <summary>False for a block that has no shape of its own.</summary>
    public static bool TryAddChiselled(ModelBuilder model, Subject block)
    {
        var materials = new Dictionary<string, Material>();
        foreach ((Box voxels, string code) in Chiselled.Parts(block.State.Entity).Take(MostParts))
        {
            Material material = materials.GetValueOrDefault(code) ?? (materials[code] = Looks.Of(code));
            model.Turn = Orientation.Identity;
            model.Box(material, voxels.Min.X, voxels.Min.Y, voxels.Min.Z, voxels.End.X, voxels.End.Y, voxels.End.Z);
        }

        return materials.Count > 0;
    }

    /// <summary>Adds the beams that start in the cell. True if they are all there is to the block.</summary>
    public static bool TryAddBeams(ModelBuilder model, Subject block)
    {
        if (block.State.Entity?[BeamList.Field] is not BeamList list)
        {
            return false;
        }

        Orientation turn = model.Turn;
        model.Turn = Orientation.Identity;
        foreach (Beam beam in list.Beams.Take(MostParts).Where(IsPlausible))
        {
            AddBeam(model, beam);
        }

        model.Turn = turn;
        return block.Traits.Form == BlockForm.Post;
    }

    /// <summary>Whether a point, measured as the beam's ends are, lies in the beam as it is drawn.</summary>
    public static bool Encloses(Beam beam, Vector3 point)
    {
        (Vector3 side, Vector3 up) = SectionOf(beam);
        Vector3 offset = (point - ((beam.Start + beam.End) / 2)) * 16;
        bool Within(Vector3 half) => MathF.Abs(Vector3.Dot(offset, half)) <= half.LengthSquared();
        return IsPlausible(beam) && Within(side) && Within(up) && Within((beam.End - beam.Start) * 8);
    }

    // From its middle line to two of its sides, in voxels.
    private static (Vector3 Side, Vector3 Up) SectionOf(Beam beam)
    {
        Vector3 along = Vector3.Normalize(beam.End - beam.Start);
        float half = Looks.WordsOf(beam.Code)[0] == "supportbeam" ? 2 : 0.6f;
        Vector3 side = Vector3.Normalize(Vector3.Cross(along, MathF.Abs(along.Y) > 0.99f ? Vector3.UnitX : Vector3.UnitY)) * half;
        return (side, Vector3.Cross(along, side));
    }

    private static bool IsPlausible(Beam beam) =>
        beam.Start.Length() < LongestBeam && Vector3.Distance(beam.Start, beam.End) is > 0.01f and < LongestBeam;

    private static void AddBeam(ModelBuilder model, Beam beam)
    {
        Vector3 start = beam.Start * 16, end = beam.End * 16;
        (Vector3 side, Vector3 up) = SectionOf(beam);
        Vector3[] ring = [side + up, side - up, -side - up, -side + up];
        Vector3[] near = Array.ConvertAll(ring, corner => start + corner), far = Array.ConvertAll(ring, corner => end + corner);
        model.Prism(Looks.Of(beam.Code), Looks.Of(beam.Code), near, far);
    }
}
