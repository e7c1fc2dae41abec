using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Grading;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Painting;

/// <summary>
/// Carries streets over water on a railed deck with piers: of stone for the roads of a town, otherwise of timber.
/// </summary>
internal sealed class Bridges(Landscape landscape, Steps steps, Fencing fencing)
{
    // From one pier to the next, and from one pile of a jetty to the next.
    private const int Bay = 5, PileSpacing = 3;
    private readonly IReadOnlyList<short> stations = landscape.Layout.Streets.Stations;
    private readonly Land land = landscape.Land;
    private readonly Canvas canvas = landscape.Canvas;

    public void Paint()
    {
        foreach (int cell in land.Cells(land.Inside))
        {
            if (land.IsPaved(cell) && land.IsWet(cell))
            {
                StreetKind kind = landscape.Layout.Streets.Kinds[cell];
                bool stone = kind == StreetKind.Road && landscape.Site.Type.Density >= landscape.Site.Style.StoneFrom.Bridges;
                PaintDeck(cell, stone);
                foreach (int offset in land.Sides)
                {
                    int beside = cell + offset;
                    if (land.Use[beside] != LandUse.Free || !land.IsWet(beside) || landscape.IsClaimed(beside))
                    {
                        continue;
                    }

                    if (kind != StreetKind.Jetty)
                    {
                        PaintEdge(beside, cell, stone);
                    }
                    else if (stations[cell] % PileSpacing == 1 && stations[cell - offset] == stations[cell])
                    {
                        PaintPile(beside, land.Level(cell));
                    }
                }
            }
        }
    }

    private int PlaceInBay(int cell) => stations[cell] % Bay;

    private void PaintDeck(int cell, bool stone)
    {
        int level = land.Level(cell);
        Tread tread = steps.At(cell);
        canvas.Set(cell, level, tread switch
        {
            Tread.Whole => canvas.Mottle(stone ? Role.Road : Role.Deck, cell),
            Tread.Slab => canvas.Mottle(stone ? Role.Slab : Role.DeckSlab, cell),
            _ => canvas.Mottle(stone ? Role.Stairs : Role.DeckStairs, cell, 0, (Direction)tread),
        });
        Support(cell, level, stone, stone ? PlaceInBay(cell) : -1);
    }

    private void PaintEdge(int cell, int deck, bool stone)
    {
        int level = land.Level(deck);
        canvas.Set(cell, level, canvas.Mottle(stone ? Role.TownWall : Role.Deck, cell));
        Support(cell, level, stone, PlaceInBay(deck));
        fencing.Add(cell, level + 1, canvas.Pick(stone ? Role.Parapet : Role.Railing, 0));
    }

    // A jetty has no railing, so that boats can come alongside. Its piles are posts to tie them to.
    private void PaintPile(int cell, int level)
    {
        Support(cell, level, stone: false, placeInBay: 0);
        canvas.Set(cell, level, canvas.Pick(Role.Pier, 0));
        fencing.Add(cell, level + 1, canvas.Pick(Role.Railing, 0));
    }

    private void Support(int cell, int level, bool stone, int placeInBay)
    {
        int foot = level, foundation = -1;
        if (placeInBay == 0)
        {
            (foot, foundation) = (land.Natural(cell) + 1, canvas.Pick(stone ? Role.Retaining : Role.Pier, 0));
        }
        else if (stone && placeInBay is 1 or Bay - 1 && level - 1 > land.Surface(cell))
        {
            // The haunch of an arch.
            foot = level - 1;
        }

        canvas.Lay(cell, foot, level - 1, stone ? Role.Retaining : Role.Pier);
        landscape.Take(cell, ColumnUse.Bridge, level, foot, foundation);
    }
}
