using System.Globalization;
using GBBG.Cli.Commands;
using GBBG.Cli.Meshing.Models;
using GBBG.Cli.Pictures;
using GBBG.Core.Audit;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Editing.Scenes;

/// <param name="Symbol">Null for the grammar's own start.</param>
/// <param name="Size">Null for one that suits the grammar.</param>
internal sealed record StartShape(string? Symbol, Int3? Size, Int3 Position, Direction Facing);

/// <param name="Attributes">Each as <c>--set</c> would take it.</param>
/// <param name="Style">Gives the attributes that are not set; empty for none.</param>
/// <param name="Count">How many seeds a sheet shows.</param>
internal sealed record BuildingOrder(
    Source Source, long Seed, StartShape[] Starts, StreetSides[] Streets, bool PostProcess,
    IReadOnlyDictionary<string, string> Attributes,
    string Style = "", int Count = 1) : SceneOrder(Source, Seed)
{
    /// <summary>Builds it where it stood in a settlement. Positions then count from the plot's origin.</summary>
    public Plot? Plot { get; init; }

    /// <summary>Without a size of its own, a single building has the one that its seed gets on a sheet.</summary>
    public bool SizeBySeed { get; init; }

    /// <summary>Null is grass for a building that is meant for settlements, as on the command line, and else the grid.</summary>
    public Floor? Floor { get; init; }
}

/// <summary>Builds a grammar from a list of starting shapes, or from the first of them with many seeds.</summary>
internal sealed class BuildingScenes(Compiled compiled, BuildingOrder order, CancellationToken cancellation)
{
    public const int StartLimit = 64, PositionLimit = 4096;
    private const int SheetGap = 5, StreetWidth = 3;
    private static readonly Int3 UsualSize = new(9, 8, 7);

    private readonly Grammar grammar = compiled.Grammar;
    private readonly Style? style = compiled.Content.StyleNamed(order.Style);
    private readonly List<(BuildRequest Request, Structure Structure)> built = [];
    private readonly List<Diagnostic> failures = [];

    public Scene Single()
    {
        CheckCount(order.Starts.Length);
        BuildRequest[] requests =
        [
            .. order.Starts.Select((start, i) => RequestFor(start, order.Seed + i, order.SizeBySeed))
                .Select(request => order.Plot?.Settle(request) ?? request),
        ];
        return requests.All(TryBuild)
            ? Assemble(requests, [.. requests.SelectMany(StreetsOf)], [])
            : throw compiled.Content.Refuse(failures);
    }

    /// <summary>A seed that fails leaves a gap, so that the others can still be compared.</summary>
    public Scene Sheet()
    {
        CheckCount(order.Starts.Length);
        CheckCount(order.Count);
        BuildRequest[] requests =
        [
            .. Enumerable.Range(0, order.Count).Select(i => order.Seed + i)
                .Select(seed => RequestFor(order.Starts[0], seed, sizeBySeed: true)),
        ];
        Int3 cell = requests.Aggregate(Int3.Zero, (most, request) => Int3.Max(most, request.Box.Size));
        Int3 pitch = cell + new Int3(SheetGap, 0, SheetGap + (cell.Y / 2));
        int columns = (int)Math.Ceiling(Math.Sqrt(order.Count));
        requests = [.. requests.Select(
            (request, i) => request with { Origin = new Int3(i % columns * pitch.X, 0, i / columns * pitch.Z) })];
        List<SceneLabel> labels = [];
        foreach (BuildRequest request in requests)
        {
            string seed = request.Seed.ToString(CultureInfo.InvariantCulture);
            labels.Add(new SceneLabel(TryBuild(request) ? $"seed {seed}" : $"seed {seed} failed", request.Box, seed));
        }

        return built.Count > 0 ? Assemble(requests, [], labels) : throw compiled.Content.Refuse(failures.Take(1));
    }

    private static void CheckCount(int count)
    {
        if (count is < 1 or > StartLimit)
        {
            throw new EditorException($"A view has from 1 to {StartLimit} starting shapes or seeds.");
        }
    }

    private static bool Within(Int3 numbers, int least, int most) =>
        Box.Between(Int3.One * least, Int3.One * most).Contains(numbers);

    private static IEnumerable<Box> StreetsOf(BuildRequest request) => request.Streets ?? (
        from quarters in Enumerable.Range(0, 4)
        where request.StreetSides.HasFlag((StreetSides)(1 << quarters))
        select request.Box.Beside(request.Facing.Clockwise(-quarters), StreetWidth));

    private BuildRequest RequestFor(StartShape start, long seed, bool sizeBySeed)
    {
        Int3 size = start.Size
            ?? (grammar.Sizes is not { } range ? UsualSize : sizeBySeed ? BuildCommand.SizeFor(seed, range) : range.Middle);
        string? fault = start switch
        {
            _ when !Within(size, 1, Lengths.SideLimit) =>
                $"Each side of a starting shape is from 1 to {Lengths.SideLimit} blocks.",
            _ when !Within(start.Position, -PositionLimit, PositionLimit) =>
                $"A starting shape lies within {PositionLimit} blocks of the origin.",
            { Facing: Direction.Up or Direction.Down } => "A starting shape faces north, east, south or west.",
            { Symbol: { } name } when grammar.Find(name) is not { Parameters: [] } => $"There is no rule '{name}' to start from.",
            { Symbol: null } when grammar.Start is null => "This file has no rule to start from. Choose a starting shape.",
            _ => null,
        };
        return fault is not null ? throw new EditorException(fault) : new BuildRequest(size)
        {
            Origin = start.Position,
            Facing = start.Facing,
            Seed = seed,
            Start = start.Symbol,
            Attributes = order.Attributes.ToDictionary(
                attribute => attribute.Key, attribute => ValueOf(attribute.Key, attribute.Value)),
            StreetSides = order.Streets.Aggregate(StreetSides.None, (all, side) => all | side),
            PostProcess = order.PostProcess,
            Cancellation = cancellation,
        }.InStyle(style);
    }

    private Value ValueOf(string name, string text)
    {
        Value value = Value.Parse(text);
        ValueKind type = grammar.Attributes.FirstOrDefault(attribute => attribute.Name == name)?.Type ?? ValueKind.Any;
        return type.Fits(value.Kind) || type is ValueKind.List or ValueKind.Symbol ? value
            : type == ValueKind.Text ? text
            : throw new EditorException($"The attribute '{name}' is {type.Describe()}, not '{text}'.");
    }

    private bool TryBuild(BuildRequest request)
    {
        try
        {
            request = request with { Trace = new DerivationTrace() };
            built.Add((request, Builder.Build(grammar, request)));
            return built.Sum(one => one.Request.Trace!.Shapes.Count) <= Budget.ShapeLimit
                ? true
                : throw new EditorException(
                    FormattableString.Invariant($"Together they have more than {Budget.ShapeLimit:N0} shapes."));
        }
        catch (DiagnosticException failure)
        {
            failures.Add(failure.Diagnostic);
            return false;
        }
    }

    private Scene Assemble(BuildRequest[] requests, List<Box> streets, List<SceneLabel> labels)
    {
        if (built.Sum(one => (double)one.Structure.Bounds.Grow(Int3.One * 8).Volume) > Scene.VolumeLimit)
        {
            throw new EditorException(
                FormattableString.Invariant($"That spans more than the {Scene.VolumeLimit:N0} blocks that the view holds."));
        }

        BlockGrid Blocks()
        {
            var blocks = new BlockGrid();
            built.ForEach(one => blocks.Paint(one.Structure));
            return blocks;
        }

        Floor floor = order.Floor ?? (grammar is { Type: not null, Sizes: not null } ? Floor.Grass : Floor.Grid);
        Creature[] creatures = [.. built.SelectMany(one => one.Structure.Creatures)];
        BlockGrid plain = Blocks().WithFigures(creatures), shown = floor == Floor.Grass ? OnLawn().WithFigures(creatures) : plain;
        var explorer = new Explorer(compiled.Content, built.Select(one => one.Request.Trace!));
        var origins = new Origins(explorer, grammar, [.. built.Select(one => one.Request)]);
        int ground = floor == Floor.Grass ? built[0].Request.Origin.Y + 1 : shown.Bounds.Union(built[0].Request.Box).Min.Y;
        return new Scene
        {
            Title = Path.GetFileNameWithoutExtension(order.Source.Path.Split(':')[^1]),
            Blocks = shown,
            LawnBlocks = shown == plain ? 0 : Scene.Count(shown) - Scene.Count(plain),
            Floor = floor,
            OpenGround = ground,
            Stand = Approach.To(built[0].Structure, built[0].Request, grammar.Library.Blocks, ground),
            Creatures = creatures,
            Explain = origins.Of,
            Bare = Blocks,
            Catalog = grammar.Library.Blocks,
            Explorer = explorer,
            Starts = [.. requests.Select(request => new StartInfo(request.Box, request.Size))],
            Streets = streets,
            Labels = labels,
            Marks = [.. built.SelectMany(one => one.Structure.Marks)],
            Styled = (requests[0] with { Attributes = null }).InStyle(style).Attributes?
                .ToDictionary(attribute => attribute.Key, attribute => attribute.Value.ToString()) ?? [],
            Problems = [.. failures.DistinctBy(failure => failure.Headline).Select(compiled.Content.ProblemOf)],
            FindBreaches = Audit,
        };
    }

    private BlockGrid OnLawn()
    {
        // The buildings come again after all the lawns, since one's lawn may reach under another.
        var blocks = new BlockGrid();
        built.ForEach(one => blocks.Paint(Lawn.Under(one.Structure, one.Request.Box, grammar.Library.Blocks)));
        built.ForEach(one => blocks.Paint(one.Structure));
        return blocks;
    }

    // A plot's streets and ground do not turn with its building, which may therefore differ from one facing to the next.
    private IEnumerable<Breach> Audit(CancellationToken outdated) => compiled.File.Dialect == Dialect.LotGrid
        ? throw new EditorException("A lot grid is a study of masses, which the audit has no rules for.")
        : built.SelectMany(one => BuildingAudit.Run(
            grammar, one.Request with { Trace = null, Cancellation = outdated }, compiled.Content.Settlements.Life))
            .Where(breach => order.Plot is null || breach.Fault != Fault.TurnsWrongly);
}
