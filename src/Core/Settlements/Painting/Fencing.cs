using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Settlements.Painting;

/// <summary>Collects fences, hedges, railings and gates, and paints them last, when each one's neighbours are known.</summary>
internal sealed class Fencing(Landscape landscape)
{
    private readonly Canvas canvas = landscape.Canvas;
    private readonly OrderedDictionary<int, (int Y, int Block)> posts = [];
    private readonly Dictionary<(int Block, Sides Links), int> linked = [];

    public bool Has(int cell) => posts.ContainsKey(cell);

    public void Add(int cell, int y, int block)
    {
        if (landscape.Survives(cell, Frailty.Fences))
        {
            posts[cell] = (y, block);
            (landscape.Taken[cell], landscape.Crest[cell]) = (true, (short)(y + 1));
        }
    }

    public void Paint()
    {
        foreach ((int cell, (int y, int block)) in posts)
        {
            // Where a fence climbs, the lower post is doubled to meet the next one's rails.
            bool doubled = IsDoubled(cell);
            Sides links = Sides.None, above = Sides.None;
            foreach (Direction side in Directions.Horizontal)
            {
                int other = cell + landscape.Land.Sides[(int)side];
                if (posts.TryGetValue(other, out (int Y, int Block) next))
                {
                    links |= next.Y == y || (next.Y == y - 1 && IsDoubled(other)) ? side.AsSide() : Sides.None;
                    above |= next.Y == y + 1 || (next.Y == y && IsDoubled(other)) ? side.AsSide() : Sides.None;
                }
            }

            canvas.Set(cell, y, Linked(block, links));
            if (doubled)
            {
                canvas.Set(cell, y + 1, Linked(block, above));
            }
        }
    }

    private bool IsDoubled(int cell)
    {
        (int y, int block) = posts[cell];
        foreach (int offset in landscape.Land.Sides)
        {
            if (posts.TryGetValue(cell + offset, out (int Y, int Block) next) && next.Y == y + 1 && next.Block == block)
            {
                return canvas.Catalog.Traits(canvas[block]).Form == BlockForm.Fence;
            }
        }

        return false;
    }

    private int Linked(int block, Sides links)
    {
        if (!linked.TryGetValue((block, links), out int number))
        {
            linked[(block, links)] = number = canvas.Catalog.WithLinks(canvas[block], links) is { } state
                ? canvas.NumberOf(state)
                : block;
        }

        return number;
    }
}
