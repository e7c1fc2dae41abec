using GBBG.Core.Derivation;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Editing.Scenes;

/// <summary>All that a grammar could learn of its place in a settlement, as plain data that the page keeps.</summary>
/// <param name="Origin">The least corner of the building's box. Decay depends on where in the world that is.</param>
/// <param name="Ground">The y of the top ground block, in rows along x, from <see cref="Reach"/> before the origin.</param>
internal sealed record Plot(Int3 Origin, IReadOnlyList<Box> Streets, IReadOnlyList<Centre> Centres, int[][] Ground)
{
    /// <summary>The planner tells a building of the ground this far round its box. Beyond, it goes on as it ends.</summary>
    public const int Reach = 4;
    private const int WorldLimit = 1 << 24, ListLimit = 4096;

    public static Plot Of(BuildRequest request)
    {
        Box area = request.Box.Grow(Int3.One * Reach);
        int[] Row(int z) =>
            [.. Enumerable.Range(area.Min.X, area.Size.X).Select(x => request.Ground?.Invoke(x, z) ?? (request.Origin.Y - 1))];
        return new Plot(
            request.Origin, request.Streets ?? [], request.Centres, [.. Enumerable.Range(area.Min.Z, area.Size.Z).Select(Row)]);
    }

    /// <summary>The same building on this plot.</summary>
    public BuildRequest Settle(BuildRequest request) => !IsSound()
        ? throw new EditorException("This is no plot of a settlement. Leave it, and open the building again.")
        : request with { Origin = Origin + request.Origin, Streets = Streets, Centres = Centres, Ground = GroundAt };

    private bool IsSound()
    {
        Box world = new(Int3.One * -WorldLimit, Int3.One * WorldLimit);
        Box near = Box.Cell(Origin).Grow(Int3.One * Lengths.SideLimit);
        return world.Contains(Origin) && Streets.Count + Centres.Count <= ListLimit
            && Streets.All(street => near.Contains(street))
            && Ground.Length > 0 && Ground.All(row => row is [_, ..] && row.All(y => near.Contains(Origin with { Y = y })));
    }

    private int GroundAt(int x, int z)
    {
        int[] row = Ground[Math.Clamp(z - Origin.Z + Reach, 0, Ground.Length - 1)];
        return row[Math.Clamp(x - Origin.X + Reach, 0, row.Length - 1)];
    }
}
