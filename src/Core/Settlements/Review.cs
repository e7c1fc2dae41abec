using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements;

/// <summary>
/// Finds what is wrong between a pack's files, which shows only when its grammars are tried as a settlement would build them.
/// <c>gbbg check</c>, <c>gbbg pack</c> and the server all run it.
/// </summary>
/// <param name="content">All that is loaded.</param>
/// <param name="isOwn">Says by its name whether a file is under review.</param>
internal sealed class Review(Content content, Func<string, bool> isOwn)
{
    // The trials stop after this much work in all, and one of them after a share of it.
    private const long WorkLimit = 300_000_000, TrialLimit = WorkLimit / 10;
    private const int Seeds = 3, GrammarsPerStyle = 24;

    private long spent;

    /// <summary>The grammars that settlements are made of.</summary>
    private List<GrammarEntry> Built => field ??= [.. content.Types.SelectMany(type => type.Grammars).Distinct()];

    public List<Diagnostic> Run() =>
    [
        .. content.AttributeUses.Where(use => isOwn(use.NameAt.Source.Name)).Select(Judge)
            .Concat(Built.Where(entry => isOwn(entry.Source.Name)).Select(Overhang)).OfType<Diagnostic>(),
        .. from entry in Built
           let table = entry.House?.Options.Loot
           where table is not null && isOwn(entry.Source.Name) && !content.Loot.Tables.ContainsKey(table)
           select Problems.UnknownLoot(
               Problems.WholeFile(entry.Source.Name), table, Spelling.Nearest(table, content.Loot.Tables.Keys)),
    ];

    /// <summary>A warning for each loot table that a grammar names in so many letters, and that does not exist.</summary>
    public static IEnumerable<Diagnostic> UnknownLoot(Grammar grammar, LootTables loot) =>
        from operation in grammar.Operations
        let table = operation switch
        {
            Fill fill => fill.Material.State.Entity?[EntityData.LootField] as string,
            ComputedFill fill => fill.Fields.FirstOrDefault(field => field.Name == EntityData.LootField).Value
                is Constant { Value: { Kind: ValueKind.Text, Text: string name } } ? name : null,
            _ => null,
        }
        where table is not null && !loot.Tables.ContainsKey(table)
        select Problems.UnknownLoot(operation.Location, table, Spelling.Nearest(table, loot.Tables.Keys));

    private static IEnumerable<BuildRequest> Trials(GrammarEntry entry)
    {
        var commission = new BuildingChoice(entry, new BuildingEntry(entry.Uri));
        Int3[] sizes = [commission.Least, commission.Most, new SizeRange(commission.Least, commission.Most).Middle];
        return Enumerable.Range(0, Seeds).Select(seed => new BuildRequest(sizes[seed]) { Seed = seed, Ground = (_, _) => 0 });
    }

    private Diagnostic? Judge(AttributeUse use)
    {
        IReadOnlyList<GrammarEntry> readers = use.Grammar is null ? content.Grammars.Grammars : [use.Grammar];
        if (!readers.Any(entry => entry.Attributes.Contains(use.Name)))
        {
            string? meant = Spelling.Nearest(use.Name, readers.SelectMany(entry => entry.Attributes).Distinct());
            return Problems.IdleAttribute(use.NameAt, use.Name, use.Grammar?.Uri, meant);
        }

        // The attribute is at fault only if the same building succeeds without it, and with those that are set beside it.
        Style? style = use.Style is null ? null : content.FindStyle(use.Style);
        Dictionary<string, Value> all = [];
        foreach (AttributeUse other in content.AttributeUses.Where(
            other => (other.NameAt.Source, other.Grammar) == (use.NameAt.Source, use.Grammar)))
        {
            all[other.Name] = Value.Parse(other.Value);
        }

        all[use.Name] = Value.Parse(use.Value);
        foreach (GrammarEntry entry in (use.Grammar is null ? Built : readers).Where(entry => entry.Attributes.Contains(use.Name))
            .Take(GrammarsPerStyle))
        {
            foreach (BuildRequest trial in Trials(entry).Select(trial => (trial with { Attributes = all }).InStyle(style)))
            {
                if (FailureOf(entry, trial) is { } failure && IsToBlame(entry, trial, use.Name, failure))
                {
                    return Problems.AttributeFails(use.ValueAt, use.Name, use.Value, entry.Uri, failure);
                }
            }
        }

        return null;
    }

    private bool IsToBlame(GrammarEntry entry, BuildRequest trial, string name, Diagnostic failure) => spent < WorkLimit
        && FailureOf(entry, trial with { Attributes = trial.Attributes!.Where(each => each.Key != name).ToDictionary() })?.Message
            != failure.Message;

    private Diagnostic? Overhang(GrammarEntry entry) => Trials(entry).Select(trial =>
            Try(entry, trial, out _) is { } built && Overreach.IsIn(built, trial.Box) ? Overreach.Locate(entry.Load(), trial)
                : null)
        .FirstOrDefault(warning => warning is not null);

    private Diagnostic? FailureOf(GrammarEntry entry, BuildRequest trial)
    {
        Try(entry, trial, out Diagnostic? failure);
        return failure;
    }

    private Structure? Try(GrammarEntry entry, BuildRequest trial, out Diagnostic? failure)
    {
        var effort = new Effort(TrialLimit);
        try
        {
            failure = null;
            return spent < WorkLimit ? Builder.Build(entry.Load(), trial with { Effort = effort }) : null;
        }
        catch (DiagnosticException error)
        {
            failure = error.Diagnostic;
            return null;
        }
        finally
        {
            spent += effort.Spent;
        }
    }
}
