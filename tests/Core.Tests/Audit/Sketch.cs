using GBBG.Core.Audit;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Tests.Audit;

/// <summary>A building put together block by block, facing south.</summary>
internal sealed class Sketch(Box box)
{
    public const string Stone = "cobblestone-granite", Wood = "planks-oak-we";
    private readonly StructureBuilder blocks = new();

    public static BlockCatalog Catalog { get; } = BlockCatalog.Load(Repo.ShippedAssets(), []);

    public Plot Plot { get; set; } = new("gbbg:hut", "dwelling", box, Direction.South);

    public Structure Structure => blocks.Build();

    /// <summary>
    /// Stone walls from (1, 1) to (far, 7) and up to y = 3, under a ceiling at 4.
    /// The door is at (4, 1, 7), and a bed's head at (2, 1, 2).
    /// </summary>
    public static Sketch Hut(int far = 7) => new Sketch(Box.At(Int3.Zero, new Int3(far + 2, 14, 9)))
        .Fill((1, 0, 1), (far, 4, 7), Stone).Fill((2, 1, 2), (far - 1, 3, 6), "air")
        .Put((4, 1, 7), "door-solid-oak").Put((2, 1, 2), "bed-wood-head-south");

    /// <summary>The hut with a second storey, whose floor is at y = 4, and no way up.</summary>
    public static Sketch TwoStoreys() => Hut().Fill((1, 5, 1), (7, 8, 7), Stone).Fill((2, 5, 2), (6, 7, 6), "air");

    /// <summary>Puts a thatched roof with timber gables on walls that end at <paramref name="eaves"/>.</summary>
    public Sketch Roof(int eaves)
    {
        for (int step = 0; step < 4; step++)
        {
            int y = eaves + step;
            Fill((1, y, step + 1), (1, y, 7 - step), Wood).Fill((7, y, step + 1), (7, y, 7 - step), Wood);
            Fill((0, y, step), (8, y, step), "slantedroofing-thatch-south-free");
            Fill((0, y, 8 - step), (8, y, 8 - step), "slantedroofing-thatch-north-free");
        }

        return Fill((0, eaves + 4, 4), (8, eaves + 4, 4), "slantedroofingridge-thatch-we-free");
    }

    public Sketch Fill((int X, int Y, int Z) from, (int X, int Y, int Z) to, string code)
    {
        blocks.Fill(Box.Between(new Int3(from.X, from.Y, from.Z), new Int3(to.X, to.Y, to.Z)), Catalog.Resolve(code));
        return this;
    }

    /// <summary>Places a block with its further parts.</summary>
    public Sketch Put((int X, int Y, int Z) at, string code, Direction facing = Direction.South) =>
        Put(at, Catalog.Orient(Catalog.Resolve(code), Orientation.Facing(facing)));

    public Sketch Put((int X, int Y, int Z) at, BlockState state)
    {
        foreach ((Int3 offset, BlockState part) in Catalog.Companions(state).Prepend((Int3.Zero, state)))
        {
            blocks.Set(new Int3(at.X, at.Y, at.Z) + offset, part);
        }

        return this;
    }

    public Sketch As(string kind, string grammar = "gbbg:hut")
    {
        Plot = Plot with { Kind = kind, Grammar = grammar };
        return this;
    }

    public void Passes() => Assert.That(Auditor.Building(Structure, Plot, Catalog), Is.Empty);

    public void Breaks(Fault fault, (int X, int Y, int Z)? at = null) =>
        Auditor.Building(Structure, Plot, Catalog).AreOnly(fault, at);

    public void BreaksAmongOthers(Fault fault) =>
        Assert.That(Auditor.Building(Structure, Plot, Catalog).Select(breach => breach.Fault), Does.Contain(fault));
}

internal static class BreachAssertions
{
    /// <summary>There is a breach, every breach is of this fault, and the first lies where expected.</summary>
    public static void AreOnly(this IReadOnlyList<Breach> breaches, Fault fault, (int X, int Y, int Z)? at = null)
    {
        Assert.That(breaches.Select(breach => breach.Fault).Distinct(), Is.EqualTo(new[] { fault }), string.Join('\n', breaches));
        if (at is var (x, y, z))
        {
            Assert.That(breaches[0].Position, Is.EqualTo(new Int3(x, y, z)), breaches[0].Message);
        }
    }
}
