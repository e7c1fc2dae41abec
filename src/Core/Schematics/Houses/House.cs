using System.Text.RegularExpressions;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Schematics.Houses;

/// <summary>A schematic that stands as a building: on a terrace, facing its street, in any of the sizes that it allows.</summary>
internal sealed partial class House
{
    /// <summary>No settlement has a lot for more.</summary>
    public const int LongestSide = 128;

    private readonly BlockCatalog catalog;
    private readonly Stretcher stretcher;
    private readonly Localiser localiser;
    private readonly IReadOnlyList<Creature> creatures;
    private readonly Orientation toSouth;

    /// <param name="deepestCellar">What lies farther below the ground is left out.</param>
    /// <exception cref="HouseException">It cannot be a building as the options ask.</exception>
    public House(Schematic schematic, HouseOptions options, BlockCatalog catalog, int deepestCellar)
    {
        if (Math.Max(schematic.Size.X, Math.Max(schematic.Size.Y, schematic.Size.Z)) > LongestSide)
        {
            throw new HouseException(null, $"is longer than the {LongestSide} blocks a side that a building may have");
        }

        if (options.Type is { } type && !Word().IsMatch(type))
        {
            throw new HouseException("type", $"must be one word, such as \"dwelling\"");
        }

        var whole = new Blueprint(schematic.Structure, catalog);
        Bearings = Bearings.Of(whole, schematic, options);
        var kept = new Blueprint(Excavation.Lift(whole, Bearings.Ground, deepestCellar), catalog);
        if (kept.Bounds.IsEmpty || kept.Bounds.Max.Y <= Bearings.Ground)
        {
            throw new HouseException(null, $"has no block above its ground, which is at y = {Bearings.Ground}");
        }

        SliceRules.Check(kept, kept.Bounds, Bearings.Ground, options.Repeat);
        (this.catalog, Options, toSouth) = (catalog, options, Orientation.Facing(Bearings.Front).Inverse);
        (stretcher, localiser) = (new Stretcher(kept, options.Repeat), new Localiser(kept, options.Local));
        creatures = [.. schematic.Structure.Creatures.Where(creature => kept.Bounds.Grow(Blueprint.Up).Contains(creature.At))];
        Type = options.Type?.ToLowerInvariant()
            ?? (kept.Find(block => block.Form == BlockForm.Bed).Count > 0 ? "dwelling" : null);
        Cellar = Math.Max(0, Bearings.Ground - kept.Bounds.Min.Y);
        Least = FromFront(kept.Bounds.Size with { Y = kept.Bounds.End.Y - Bearings.Ground });
        (Step, Int3 extra) = (FromFront(stretcher.Step), FromFront(stretcher.MostExtra));
        Most = Least + new Int3(Step.X * extra.X, Step.Y * extra.Y, Step.Z * extra.Z);
    }

    public HouseOptions Options { get; }

    public Bearings Bearings { get; }

    public string? Type { get; }

    public int Cellar { get; }

    /// <summary>As width, height and depth. So are the other sizes.</summary>
    public Int3 Least { get; }

    public Int3 Most { get; }

    /// <summary>From one size to the next; 0 along an axis that has no slice.</summary>
    public Int3 Step { get; }

    /// <summary>
    /// The largest house that fits a size, in the middle of its width. Like a prefab it faces south, with the front left cell of
    /// the ground at (0, 0, 0).
    /// </summary>
    public Structure Build(Int3 size, string rock, string wood)
    {
        int Extra(int axis) => Step[axis] == 0 ? 0 : (Math.Clamp(size[axis], Least[axis], Most[axis]) - Least[axis]) / Step[axis];
        Mark[] marks = Bearings.Entrance is { } door ? [new Mark(Mark.Entrance, Box.Cell(door), door, Bearings.Front)] : [];
        Structure stretched = stretcher.Stretch(FromFront(new Int3(Extra(0), Extra(1), Extra(2))), marks, creatures);
        Structure turned = stretched.Recast(state => Stock(localiser.Apply(state, rock, wood))).Turn(toSouth, catalog);
        Box box = turned.Bounds;
        return turned.Move(new Int3(((size.X - box.Size.X) / 2) - box.Min.X, -Bearings.Ground, -box.Max.Z));
    }

    [GeneratedRegex(@"^[\w-]{1,40}\z")]
    private static partial Regex Word();

    private BlockState Stock(BlockState state) => Options.Loot is { } table && catalog.Traits(state).Form == BlockForm.Chest
        && Containers.IsContainer(state) && !Containers.StacksIn(state).Any()
            ? state with { Entity = state.Entity!.With(EntityData.LootField, table) }
            : state;

    private Int3 FromFront(Int3 size) => Bearings.Front.Axis() == 0 ? new Int3(size.Z, size.Y, size.X) : size;
}
