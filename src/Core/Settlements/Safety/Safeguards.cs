using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Settlements.Safety;

/// <summary>
/// Rails the drops that the settlement made, and gives every pit a way out. It works on the finished blocks,
/// since a porch, a hedge or a woodpile can shut a gap that the map shows as open.
/// </summary>
internal static class Safeguards
{
    // What a claimed column costs to read and walk over, in steps of the budget.
    private const int ColumnCost = 150;

    // A way out can open a new drop or lead into another pit, so both are sought again until nothing changes.
    private const int MostRounds = 8;

    public static void Add(Site site, Layout layout, BlockColumns blocks)
    {
        bool changed = true;
        for (int round = 0; round < MostRounds && changed; round++)
        {
            site.Budget.Spend((long)ColumnCost * blocks.Claimed.Count());

            // Nobody mends the railings of a ruin, except along a highway, but it must not trap a player either.
            if (!blocks.IsRuin || layout.Gates.Count > 0)
            {
                new Railings(blocks, layout).Raise();
            }

            changed = new Pits(blocks, site.Budget).Mend(layout.MeetingPoint);
        }
    }
}
