using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Mod.World;
using Vintagestory.API.Common;

namespace GBBG.Mod.Diagnosis;

/// <summary>Compares the code that we give a turned block with the one that the game gives it.</summary>
internal sealed class TurnProbe(ModContext context, Findings findings)
{
    private readonly HashSet<string> reported = [];

    public int Agreed { get; private set; }

    public void Examine(Block block)
    {
        string code = GameBlock.CodeOf(block);
        bool agrees = true;
        for (int quarters = 1; quarters < 4 && agrees; quarters++)
        {
            BlockState state = context.Library.Catalog.Complete(new BlockState(code));
            BlockState ours = context.Library.Catalog.Orient(state, Orientation.Facing(Direction.South.Clockwise(quarters)));
            string theirs = TurnedByTheGame(block, 90 * quarters) ?? code;

            // A chest has four codes that look alike, and we turn it by its entity.
            agrees = ours.Code == theirs || (ours.Code == code && !Equals(ours.Entity, state.Entity));
            if (!agrees)
            {
                Report(code, 90 * quarters, ours.Code, theirs);
            }
        }

        Agreed += agrees ? 1 : 0;
    }

    // Null where the game fails, or names a block that it lacks; WorldEdit then leaves the block as it is.
    private string? TurnedByTheGame(Block block, int degrees)
    {
        try
        {
            return block.GetRotatedBlockCode(degrees) is { } turned && context.Api.World.GetBlock(turned) is not null
                ? turned.Uri()
                : null;
        }
        catch (Exception)
        {
            return null;
        }
    }

    private void Report(string code, int degrees, string ours, string theirs)
    {
        string family = code.Split('-')[0];
        bool exists = context.Api.World.GetBlock(new AssetLocation(ours)) is not null;
        string key = !exists ? "deep-turn-missing"
            : theirs == code ? "deep-turn-only-we"
            : ours == code && !BlockCodes.IsVanilla(code) ? "deep-turn-unknown"
            : "deep-turn-differs";
        if (!reported.Add($"{family} {key}"))
        {
            return;
        }

        // That the game cannot turn a block, or that nobody has described another mod's, is no fault of this one.
        if (key is "deep-turn-only-we" or "deep-turn-unknown")
        {
            findings.Note(key, code, degrees, ours, theirs);
        }
        else
        {
            findings.Fault(family, key, code, degrees, ours, theirs);
        }
    }
}
