using GBBG.Core.Binding;
using GBBG.Core.Geometry;
using GBBG.Mod.Chat;
using GBBG.Mod.Editing;

namespace GBBG.Mod.Commands;

/// <summary><c>build</c>, <c>preview</c>, <c>undo</c>, <c>redo</c> and <c>cancel</c>.</summary>
internal sealed class BuildCommands(ModContext context, WorldEditor editor, Construction construction)
{
    private readonly Highlights highlights = new(context, Highlights.PreviewSlot);
    private readonly Dictionary<string, Order> previewed = new(StringComparer.Ordinal);

    public Message Build(Arguments args)
    {
        Requester requester = args.Requester;
        Order order = args.IsEmpty && previewed.TryGetValue(requester.Id, out Order? shown) ? shown : ReadOrder(args);
        DropPreview(requester);
        return context.Jobs.Start(requester, new Message("title-build", Describe(order)), async job =>
        {
            (int changed, Box box) = await construction.Build(job, order);
            return new Message(changed == 0 ? "build-same" : "build-done", Describe(order), requester.Show(box.Min), changed);
        });
    }

    public Message Preview(Arguments args)
    {
        Requester requester = args.Requester;
        if (args.Keyword("off"))
        {
            args.End();
            return new Message(DropPreview(requester) ? "preview-off" : "preview-none");
        }

        Order order = ReadOrder(args);
        DropPreview(requester);
        return context.Jobs.Start(requester, new Message("title-preview", Describe(order)), async job =>
        {
            (List<Target> targets, Box box, _) = await construction.Prepare(job, order);
            List<Int3> solid = await Task.Run(() =>
                targets.Where(t => t.Wanted.Solid.Id != 0).Select(t => t.Position).Take(Highlights.MostBlocks + 1).ToList());
            Message verdict = await Verdict(job, targets);
            highlights.Show(requester, box, solid.Count > Highlights.MostBlocks ? [] : solid);
            previewed[requester.Id] = order;
            return Message.Lines(
                [new("preview-shown", Describe(order), requester.Show(box.Min), requester.Show(box.Max)), verdict]);
        });
    }

    public Message Travel(Arguments args, bool back)
    {
        bool force = args.Switch("force") ?? false;
        args.End();
        return context.Jobs.Start(
            args.Requester, new Message(back ? "title-undo" : "title-redo"), job => editor.Travel(job, back, force));
    }

    public Message Cancel(Arguments args)
    {
        bool all = args.Keyword("all");
        args.End();
        bool hadPreview = DropPreview(args.Requester);
        return context.Jobs.Cancel(all ? null : args.Requester) is > 0 and int count ? new Message("cancelling", count)
            : hadPreview ? new Message("preview-off")
            : throw new RefusalException("cancel-nothing");
    }

    private static Message Describe(Order order) => order.Grammar is null
        ? new Message("text", order.Uri)
        : new Message("building", order.Uri, order.Size.X, order.Size.Y, order.Size.Z, order.Seed);

    private async Task<Message> Verdict(Job job, List<Target> targets)
    {
        try
        {
            await new Edit(context, job, targets).Check();
            return new Message("preview-can-build");
        }
        catch (RefusalException refusal)
        {
            return new Message("preview-cannot-build", refusal.Reason);
        }
    }

    private bool DropPreview(Requester requester)
    {
        bool had = previewed.Remove(requester.Id);
        if (had)
        {
            highlights.Clear(requester);
        }

        return had;
    }

    private Order ReadOrder(Arguments args)
    {
        string? name = args.Name();
        (Int3? size, long seed) = args.Numbers() switch
        {
            [] => (default(Int3?), Arguments.NewSeed()),
            [long given] => (null, given),
            [long width, long height, long depth] => (SizeOf(width, height, depth), Arguments.NewSeed()),
            [long width, long height, long depth, long given] => (SizeOf(width, height, depth), given),
            _ => throw args.Misuse("bad-numbers"),
        };
        Placement placement = args.At is { } corner ? new(corner) : Placement.InFrontOf(args.Here, args.Requester.Looking);
        Order order = Order.For(context.Library, name ?? AnyDwelling(seed)).Sized(size).Styled(args.Option("style")) with
        {
            Seed = seed,
            Placement = placement,
            Facing = args.Facing() ?? placement.Viewer ?? Direction.South,
            Clear = args.Switch("clear") ?? false,
        };
        foreach (string attribute in (order.Grammar?.Attributes ?? []).Where(one => !one.IsPrivate).Select(one => one.Name))
        {
            order = args.Option(attribute) is { } value ? order.With(attribute, value) : order;
        }

        args.End();
        order = order.In(context.Config.Detail);
        if (order.Grammar is not null)
        {
            Targets.RequireAllowed(order.Scope, context);
        }

        return order;
    }

    // Clamped, so that an absurd side is refused as too long and cannot overflow on the way there.
    private static Int3 SizeOf(long width, long height, long depth)
    {
        static int Side(long side) => (int)Math.Clamp(side, 0, Arguments.FarthestCoordinate);
        return new Int3(Side(width), Side(height), Side(depth));
    }

    private string AnyDwelling(long seed)
    {
        List<GrammarEntry> usable = [.. context.Content.Grammars.Grammars
            .Where(grammar => grammar.Sizes is not null && !context.Config.DisabledGrammars.Contains(grammar.Uri))];
        List<GrammarEntry> dwellings = usable.FindAll(grammar => grammar.Type == "dwelling");
        return usable.Count == 0
            ? throw new RefusalException("no-grammars")
            : new Rng((ulong)seed).Pick(dwellings.Count > 0 ? dwellings : usable).Uri;
    }
}
