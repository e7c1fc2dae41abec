using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Safety;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Life;

/// <summary>Puts a settlement's story where it can be read: on signs by the doors, and in a book near the square.</summary>
internal sealed class Inscriptions(Site site, Narrator narrator, BlockColumns blocks, Fitter fitter)
{
    // A visitor arrives at the meeting point, and the book is best this far from it.
    private const int FromMeetingPoint = 4;

    private static readonly Int3 Up = Direction.Up.Step();

    // Aside and up from the cell before a door: at eye level if there is room, or else over the lintel.
    private static readonly (int Aside, int Rise)[] SignPlaces = [(-1, 1), (1, 1), (-2, 1), (2, 1), (0, 2), (-1, 2), (1, 2)];

    private readonly Land land = blocks.Land;

    public void HangSigns(IReadOnlyList<Building> buildings)
    {
        foreach (Building building in buildings)
        {
            if (building.Design.Entrance is { } door && narrator.Tell(Stories.Sign, building) is { Length: > 0 } text)
            {
                Direction front = building.Design.Structure.Marks
                    .FirstOrDefault(mark => mark.Role == Mark.Entrance && mark.At == door)?.Facing ?? building.Parcel.Lot.Facing;
                Hang(text, door, front.IsHorizontal() ? front : building.Parcel.Lot.Facing);
            }
        }
    }

    /// <summary>A book is read in the hand, so it lies outside every claim.</summary>
    public Chronicle? LayChronicle(Layout layout, IReadOnlyList<Box> claims)
    {
        var chronicle = new Chronicle(narrator.Tell(Stories.Title), narrator.Tell(Stories.Chronicle), null);
        if (chronicle.Text.Length == 0 || site.Context.Content.Stories.Book is not { } book)
        {
            return null;
        }

        HashSet<int> ways = [layout.MeetingPoint, .. layout.Streets.All.SelectMany(street => street.Path).Select(land.CellAt)];
        Vec2 meeting = land.PointOf(layout.MeetingPoint);
        foreach (int cell in blocks.Claimed.Where(
            cell => (land.IsPaved(cell) || land.Use[cell] == LandUse.Free) && !ways.Contains(cell))
            .OrderBy(cell => Math.Abs(land.PointOf(cell).DistanceTo(meeting) - FromMeetingPoint)))
        {
            Int3 stand = land.World(cell, land.Level(cell) + 1);
            if (HasFreeRing(stand) && !Worth.IsClaimed(stand + Up, claims))
            {
                EntityData pages = EntityData.Empty.With("title", chronicle.Title).With("text", chronicle.Text)
                    .With("signedby", narrator.Tell(Stories.Author));
                blocks.Set(stand, blocks.Canvas[blocks.Canvas.Pick(Role.Pedestal, 0)]);
                blocks.Set(
                    stand + Up,
                    Containers.Holding(site.Context.Resolve(Placing.Storage), [new ItemStackData(book, true, 1, pages)]));
                return chronicle with { At = stand + Up };
            }
        }

        return chronicle;
    }

    // What can be walked round cuts no way in two.
    private bool HasFreeRing(Int3 stand) => Box.Cell(stand).Grow(new Int3(1, 0, 1)).Cells()
        .All(at => blocks.TraitsAt(at - Up).IsOpaqueCube && blocks.TraitsAt(at).Form is BlockForm.Empty or BlockForm.Plant
            && blocks.IsEmpty(at + Up));

    private void Hang(string text, Int3 door, Direction front)
    {
        foreach ((int aside, int rise) in SignPlaces)
        {
            Int3 at = door + front.Step() + (front.Clockwise().Step() * aside) + (Up * rise);
            if (blocks.IsEmpty(at) && fitter.Fit(site.Style.Blocks[Role.WallSign][0], at, front.Opposite()) is { } sign)
            {
                blocks.Set(at, sign with { Entity = (sign.Entity ?? EntityData.Empty).With("text", text) });
                return;
            }
        }
    }
}
