namespace GBBG.Core.Settlements.Packs;

/// <summary>A file in <c>config/chronicles/</c>, as docs/life.md describes it.</summary>
/// <param name="Language">Of a translation, whose passages have only texts. Null for a file that adds passages.</param>
/// <param name="Book">The item that a chronicle is written in.</param>
internal sealed record StoryFile(Dictionary<string, Passage> Passages, string? Language = null, string? Book = null);

/// <summary>One way to write one part of a story.</summary>
/// <param name="Texts">One is drawn. A part's name in braces stands for that part.</param>
/// <param name="When">Facts that must all hold, with spaces between; <c>!fact</c> must not.</param>
/// <param name="Weight">Its share among the passages that hold. With 0 it is taken only if no other holds.</param>
internal sealed record Passage(string[] Texts, string Part = "", string When = "", double Weight = 1, Traces? Shows = null)
{
    public bool HoldsFor(IReadOnlySet<string> facts) => When.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .All(fact => fact[0] == '!' ? !facts.Contains(fact[1..]) : facts.Contains(fact));
}

/// <summary>What a fate has left behind.</summary>
/// <param name="Quarter">The dressing of one quarter, whose buildings are ruins.</param>
/// <param name="Gates">The props across each road out.</param>
/// <param name="Outskirts">The props in rows beside one of those roads.</param>
internal sealed record Traces(string? Quarter = null, Spot? Gates = null, Spot? Outskirts = null);
