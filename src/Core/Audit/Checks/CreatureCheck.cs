using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;

namespace GBBG.Core.Audit.Checks;

/// <summary>Rule 20: creatures stand where they fit, traders can be reached, and livestock has a pen with a trough.</summary>
internal static class CreatureCheck
{
    // An animal that can get this far from its place is at large.
    private const int LargestPen = 32;

    private static readonly Int3 Up = Direction.Up.Step();

    /// <param name="light">Null if pens need no light.</param>
    public static IEnumerable<Breach> Run(
        Scene scene, IEnumerable<Creature> creatures, LifeTables life, Walker walker, LightCheck? light) =>
        creatures.SelectMany(creature => Check(scene, creature, life.SpeciesOf(creature.Code), walker, light))
            .DistinctBy(breach => (breach.Fault, breach.Position));

    private static IEnumerable<Breach> Check(Scene scene, Creature creature, Species species, Walker walker, LightCheck? light)
    {
        if (species.Role == CreatureRole.Trader ? !walker.HasReached(creature.At) : !IsOpen(scene, creature.At))
        {
            return [new Breach(Fault.NoStandingRoom, creature.At, $"{creature.Code} is stuck here or out of reach; move it")];
        }

        if (species.Role != CreatureRole.Livestock)
        {
            return [];
        }

        (List<Int3> range, Int3? escape) = Roam(scene, creature.At, species.Step);
        if (escape is not null)
        {
            return [new Breach(Fault.OpenPen, creature.At, FormattableString.Invariant(
                $"{creature.Code} steps up {species.Step} and gets out; fence it in, with nothing to climb beside the fence"))];
        }

        bool isFed = range.Exists(place => Box.Cell(place).Grow(Int3.One).Cells()
            .Any(near => scene[near].Name.StartsWith("trough-", StringComparison.Ordinal)));
        return
        [
            .. isFed ? []
                : new[] { new Breach(Fault.NoTrough, creature.At, $"{creature.Code} has no trough in its pen; add one") },
            .. light?.Run(range, "pen") ?? [],
        ];
    }

    private static (List<Int3> Range, Int3? Escape) Roam(Scene scene, Int3 start, double step)
    {
        Box near = Box.Cell(start).Grow(Int3.One * LargestPen).Intersect(scene.Blocks.Bounds.Grow(-Int3.One));
        List<Int3> range = [Land(scene, start)];
        HashSet<Int3> seen = [.. range];
        for (int next = 0; next < range.Count; next++)
        {
            Int3 place = range[next];
            if (!near.Contains(place))
            {
                return (range, place);
            }

            double height = HeightAt(scene, place);
            for (Int3 from = place; from.Y <= place.Y + step + 1 && IsOpen(scene, from); from += Up)
            {
                foreach (Int3 beside in Directions.Horizontal.ToArray().Select(side => from + side.Step())
                    .Where(at => IsOpen(scene, at)))
                {
                    // No animal steps up onto a fence, but from a block as high it walks over it.
                    Int3 to = Land(scene, beside);
                    bool isFence = scene[to - Up].Form is BlockForm.Fence or BlockForm.Gate;
                    bool isReached = from == place || to == beside;
                    if (isReached && HeightAt(scene, to) <= height + (isFence ? 0 : step) && seen.Add(to))
                    {
                        range.Add(to);
                    }
                }
            }
        }

        return (range, null);
    }

    private static Int3 Land(Scene scene, Int3 cell)
    {
        while (IsOpen(scene, cell - Up) && scene.Blocks.Bounds.Contains(cell - Up))
        {
            cell -= Up;
        }

        return cell;
    }

    private static double HeightAt(Scene scene, Int3 place) => place.Y - 1 + Math.Min(1, scene[place - Up].Traits.Height);

    // Animals open nothing.
    private static bool IsOpen(Scene scene, Int3 cell) => scene[cell].Form switch
    {
        BlockForm.Gate or BlockForm.Door or BlockForm.Trapdoor => scene[cell].Traits.Opened,
        BlockForm.Part => scene[cell + scene[cell].Traits.Anchor].Traits.Opened,
        _ => scene[cell].Traits.Passable,
    };
}
