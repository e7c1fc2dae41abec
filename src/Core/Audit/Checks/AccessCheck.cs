using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Audit.Checks;

/// <summary>Rule 9: a walker reaches the entrance of a building, and then every door, floor and bed in it.</summary>
internal static class AccessCheck
{
    // Anything smaller is a ledge, a shelf or the top of a hearth.
    private const int SmallestFloor = 6;
    private const string Advice = "a route needs two blocks of headroom, three where it steps up, and no furniture in the way";
    private static readonly Int3 Up = Direction.Up.Step();

    /// <param name="walker">Has explored all that it can from the square, or from the street before a lone building.</param>
    public static IEnumerable<Breach> Run(Scene scene, Plot plot, Walker walker)
    {
        List<Int3> doors = [.. scene.Find(plot, BlockForm.Door)];

        bool entered = doors.Count > 0
            ? doors.Any(walker.HasReached)
            : plot.Box.Grow(new Int3(1, 0, 1)).Cells().Any(walker.HasReached);

        // A stretch of wall may stand on a plinth or in a crag, and has no way in.
        if (!entered && plot is { Kind: "defence", Marks: [] } && doors.Count == 0)
        {
            return [];
        }

        if (!entered)
        {
            Int3 entrance = doors.Count > 0 ? doors[0] : plot.Box.Min;
            return [new Breach(Fault.EntranceOutOfReach, entrance, $"a walker cannot reach the entrance; {Advice}")];
        }

        List<Breach> breaches = [];
        HashSet<Int3> cutOff = [];

        // The terraces of a sculpture are no storeys, unless it has a door and so invites a visit.
        bool hasFloors = plot.Kind != "monument" || doors.Count > 0;
        foreach ((Int3 place, List<Int3> floor) in hasFloors ? UnreachedFloors(scene, plot, walker) : [])
        {
            cutOff.UnionWith(floor);
            breaches.Add(new Breach(Fault.FloorOutOfReach, place, $"no door, stairs or ladder leads to this floor; {Advice}"));
        }

        // What lies on a floor that is cut off needs no breach of its own.
        breaches.AddRange(doors.Where(door => !cutOff.Contains(door) && !walker.HasReached(door))
            .Select(door => new Breach(Fault.DoorOutOfReach, door, $"a walker cannot reach this door; {Advice}")));
        breaches.AddRange(scene.Beds(plot)
            .Where(bed => !Bedside(scene, bed).Any(place => walker.HasReached(place) || cutOff.Contains(place)))
            .Select(bed => new Breach(Fault.BedOutOfReach, bed, $"a walker cannot get beside this bed; {Advice}")));
        breaches.AddRange(plot.Marks
            .Where(mark => mark.Role is Mark.Entrance or Mark.Workplace && !walker.HasReached(mark.At)
            && !cutOff.Contains(mark.At)
                && !doors.Contains(mark.At))
            .Select(mark => new Breach(Fault.MarkOutOfReach, mark.At, $"a walker cannot stand at this {mark.Role}; {Advice}")));
        return breaches;
    }

    private static IEnumerable<Int3> Bedside(Scene scene, Int3 head) =>
        from half in new[] { head, head + scene[head].Traits.Facing.Step() }
        from side in Directions.Horizontal.ToArray()
        from place in new[] { half + side.Step(), half + side.Step() - Up }
        select place;

    private static IEnumerable<(Int3 Place, List<Int3> Floor)> UnreachedFloors(Scene scene, Plot plot, Walker walker)
    {
        var stranded = new Walker(scene.Blocks, plot.Box);
        foreach (Int3 start in scene.Standing(plot, walker).Where(place => !walker.HasReached(place)))
        {
            List<Int3> island = stranded.Explore(start);
            List<Int3> floor = [.. island.Where(place => IsFlooring(scene, place) && scene.IsCovered(plot, place))];
            floor.RemoveAll(place => (place.Y <= plot.Floor + 1 && IsOnEdge(plot, place)) || IsUnderStilts(plot, place));
            if (floor.Count >= SmallestFloor && !IsEmptyLoft(scene, plot, floor))
            {
                foreach (Int3 place in Places.Squares(floor).Take(1))
                {
                    yield return (place, island);
                }
            }
        }
    }

    // The rim of the box lies outside the walls as a rule, where eaves or a neighbour's railing may cover it.
    private static bool IsOnEdge(Plot plot, Int3 place) => !plot.Box.Grow(new Int3(-1, 0, -1)).Contains(place);

    // The land there is left as it lay, so a hollow in it is no storey.
    private static bool IsUnderStilts(Plot plot, Int3 place) =>
        place.Y == plot.Floor && plot.Marks.Any(mark => mark.Role == Mark.Stilts);

    private static bool IsFlooring(Scene scene, Int3 place) =>
        scene[place].Form == BlockForm.Slab || (scene[place - Up] is { Form: BlockForm.Cube or BlockForm.Slab } under
            && under.Name.Split('-')[0] is not ("hay" or "soil"));

    // The space between a ceiling and a pitched roof is a floor only if something was put in it.
    private static bool IsEmptyLoft(Scene scene, Plot plot, List<Int3> floor)
    {
        List<VolumeBlock> around = [.. floor.SelectMany(place => Box.Between(place - new Int3(1, 0, 1), place + Int3.One).Cells())
            .Select(cell => scene[cell])];
        return around.Any(block => block.IsRoofing || block.Form is BlockForm.Stairs or BlockForm.Slab)
            && around.All(block => block.IsFabric || (plot.IsLitThroughout && block.Traits.Light > 0)
                || block.Traits.Passable && block.Form is not (BlockForm.Door or BlockForm.Ladder or BlockForm.Torch)
                || block.Form is BlockForm.Pane or BlockForm.Fence or BlockForm.Post);
    }
}
