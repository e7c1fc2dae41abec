using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Text;
using GBBG.Mod.Chat;
using GBBG.Mod.Diagnosis;
using GBBG.Mod.Editing;
using GBBG.Mod.Loading;
using GBBG.Mod.Worldgen;

namespace GBBG.Mod.Commands;

/// <summary><c>doctor</c>: what only the running game can confirm.</summary>
internal sealed class Doctor(ModContext context, VillageGenerator villages, WorldEditor editor)
{
    private const int SeedsPerStyle = 3;

    public Message Run(Arguments args)
    {
        Int3? corner = args.Keyword("deep") ? args.At ?? throw args.Misuse("deep-needs-place", Sample.Side) : null;
        args.End();
        if (corner is { } place)
        {
            Targets.RequireAllowed(Box.At(place, Int3.One * Sample.Side), context);
        }

        return context.Jobs.Start(args.Requester, new Message("title-doctor"), async job =>
        {
            Library library = context.Library;
            List<DoctorFact> failures = await Task.Run(() => TryEverything(library, job.Cancellation));
            var deep = new DeepExamination(context, editor, job);
            List<DoctorFact> answers = corner is null ? [] : await deep.Run(corner.Value);
            List<DoctorFact> facts = [.. villages.Facts(), .. ContentFacts(library), .. failures, .. answers];
            List<Message> good = [.. facts.Where(fact => fact.Ok).Select(fact => Line("doctor-good", fact))];
            List<Message> problems = [.. facts.Where(fact => !fact.Ok).Select(fact => Line("doctor-bad", fact))];
            Message verdict = problems.Count == 0 ? new Message("doctor-clean") : new Message("doctor-not-clean", problems.Count);
            Message[] report = corner is null ? []
                : [new("deep-report", await deep.WriteReport([verdict, .. good, .. problems]))];
            return Message.Lines([.. good, .. Message.Few(problems, ContentCommands.MostListed), .. report, verdict]);
        });
    }

    private static Message Line(string key, DoctorFact fact) => new(key, new Message(fact.Key, fact.Args));

    // Codes are looked up when they are first placed, so on a young world most would never have been.
    private List<DoctorFact> TryEverything(Library library, CancellationToken cancellation)
    {
        foreach (ItemStackData stack in library.Loot.Tables.Values.SelectMany(table => table.Entries)
            .Select(entry => entry.Stack(1)))
        {
            _ = stack.IsItem ? context.Blocks.FindItem(stack.Code!) : (object?)context.Blocks.Find(stack.Code!);
        }

        // Streets, walls and props. Each rock has the same kinds of masonry, so one stands for all.
        foreach (Style style in library.Content.Styles)
        {
            foreach (string code in style.Codes.Distinct()
                .SelectMany(code => style.Woods.Select(wood => Style.Expand(code, wood, "granite"))))
            {
                context.Blocks.Resolve(library.Catalog.Resolve(code).Code);
            }
        }

        foreach (string spec in library.Content.Life.Specs)
        {
            context.Blocks.Resolve(library.Catalog.ResolveSpec(Style.Expand(spec, "oak", "granite")).Code);
        }

        Style?[] styles = [null, .. library.Content.Styles];
        List<DoctorFact> failures = [];
        foreach (Grammar grammar in library.Content.Grammars.Grammars.Where(entry => entry.Sizes is not null)
            .Select(entry => entry.Load()))
        {
            try
            {
                for (int seed = 0; seed < styles.Length * SeedsPerStyle; seed++)
                {
                    Order order =
                        new Order(library, grammar.Uri, grammar)
                        {
                            Seed = seed,
                            Style = styles[seed % styles.Length]
                        }.Sized(null);
                    foreach (BlockState state in order.Derive(null, cancellation).Structure.Palette)
                    {
                        context.Blocks.Resolve(state.Code);
                    }
                }
            }
            catch (DiagnosticException error)
            {
                failures.Add(new DoctorFact(false, "text", error.Diagnostic.Headline));
            }
        }

        return failures;
    }

    private IEnumerable<DoctorFact> ContentFacts(Library library) =>
    [
        new(true, "doctor-content", library.Content.Grammars.Grammars.Count, library.Content.Types.Count,
            library.Content.Styles.Count),
        new(true, "doctor-blocks", context.Blocks.Count),
        .. context.ConfigProblems.Select(problem => new DoctorFact(false, "text", problem)),
        .. context.ContentErrors.Select(error => new DoctorFact(false, "text", error.Headline)),
        .. context.Unreadable.OrderBy(data => data.Key, StringComparer.Ordinal)
            .Select(data => new DoctorFact(false, "doctor-unreadable", data.Key, data.Value)),
        .. context.Blocks.Unresolved.Select(code => code.Value is null
            ? new DoctorFact(false, "doctor-left-out", code.Key)
            : new DoctorFact(false, "doctor-stand-in", code.Key, code.Value)),
    ];
}
