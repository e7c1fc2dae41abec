using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Text;
using GBBG.Mod.Chat;
using GBBG.Mod.Editing;

namespace GBBG.Mod.Commands;

/// <summary><c>village</c>: a settlement where the admin stands.</summary>
internal sealed class VillageCommand(ModContext context, Construction construction)
{
    public Message Run(Arguments args)
    {
        Content content = context.Content;
        string name = args.Name()?.ToLowerInvariant() ?? "village";
        SettlementType type = content.FindType(name)
            ?? throw RefusalException.Unknown("unknown-type", name, content.Types.Select(known => known.Name));
        SettlementRequest request = ReadRequest(args, type);
        return context.Jobs.Start(args.Requester, new Message("title-village", type.Name, request.Seed), async job =>
        {
            SettlementPlan plan = await construction.Settle(job, content, type, request);
            List<Message> lines =
                [new("village-done", plan.Name, plan.Type, plan.Style, plan.Seed, args.Requester.Show(plan.Centre),
                    plan.Buildings.Count)];
            lines.AddRange(plan.Type == type.Name ? [] : [new Message("village-smaller", type.Name)]);
            lines.AddRange(Message.Few(plan.Problems.Select(problem => new Message("village-left-out", problem.Headline))));
            lines.AddRange(Message.Few(plan.Warnings.Select(warning => new Message("text", warning.Headline))));
            return Message.Lines(lines);
        });
    }

    private SettlementRequest ReadRequest(Arguments args, SettlementType type)
    {
        long seed = args.Numbers() switch
        {
            [] => Arguments.NewSeed(),
            [long given] => given,
            _ => throw args.Misuse("one-seed"),
        };
        bool hasLots = type.Traits.HasLots;
        Condition? condition = args.Option("condition") is not { } word ? null
            : EnumWords.Parse<Condition>(word) ?? throw args.Misuse("bad-condition", word);
        SettlementRequest request = new SettlementRequest(args.Here.X, args.Here.Z, seed)
        {
            Type = type.Name,
            Style = context.Library.StyleCalled(args.Option("style"))?.Name,
            Grammar = hasLots && args.Option("grammar") is { } grammar ? Order.For(context.Library, grammar).Uri : null,
            HeightCap = hasLots ? (int?)args.Number("height", TypeRules.LeastHeight, TypeRules.GreatestHeight) : null,
            Lots = type.Traits.CountsLots ? args.Area("lots", TypeRules.MostLots) : null,
        }.In(condition, args.Number("ruin", 0, 1)) ?? throw args.Misuse("condition-and-ruin");
        args.End();
        return request;
    }
}
