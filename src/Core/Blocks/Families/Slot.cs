using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks.Families;

/// <summary>One way to fill a slot, and the directions that it stands for.</summary>
/// <param name="Facing">The first of its directions.</param>
/// <param name="Hand">-1 or 1 for a word that only says left or right, and otherwise 0.</param>
internal sealed record SlotWord(string Text, Sides Sides, Direction? Facing, int Hand)
{
    private const string Letters = "neswud";

    /// <summary>Reads "left", "right", or letters from n, e, s, w, u and d; null for anything else.</summary>
    public static SlotWord? Parse(string text, string? meaning)
    {
        if (meaning is "left" or "right")
        {
            return new SlotWord(text, Sides.None, null, meaning == "left" ? -1 : 1);
        }

        Sides sides = Sides.None;
        Direction? facing = null;
        foreach (char letter in meaning ?? "?")
        {
            int index = Letters.IndexOf(letter, StringComparison.Ordinal);
            if (index < 0)
            {
                return null;
            }

            sides |= ((Direction)index).AsSide();
            facing ??= (Direction)index;
        }

        return new SlotWord(text, sides, facing, 0);
    }
}

/// <summary>
/// A part of a code that changes when the block turns. Turning moves a word's directions and looks up the new ones' word.
/// </summary>
internal sealed class Slot(string name, SlotWord[] words)
{
    /// <summary>Fences with a slot of this name join their neighbours.</summary>
    public const string LinksName = "links";

    public string Name { get; } = name;

    public SlotWord[] Words { get; } = words;

    public SlotWord Turn(SlotWord word, Orientation orientation)
    {
        Orientation upright = orientation.Upright();
        int hand = upright.IsMirrored ? -word.Hand : word.Hand;
        return Find(orientation.Apply(word.Sides), hand) ?? Find(upright.Apply(word.Sides), hand) ?? word;
    }

    public SlotWord? Find(Sides sides, int hand = 0) => Array.Find(Words, word => word.Sides == sides && word.Hand == hand);
}

/// <summary>The place of a slot's word in one code.</summary>
internal readonly record struct SlotMatch(Slot Slot, SlotWord Word, int Start);
