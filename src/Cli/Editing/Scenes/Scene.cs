using System.Net;
using System.Numerics;
using System.Text.Json;
using GBBG.Cli.Export;
using GBBG.Cli.Pictures;
using GBBG.Core.Audit;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Editing.Scenes;

/// <summary>What every request for a scene has.</summary>
internal abstract record SceneOrder(Source Source, long Seed)
{
    /// <summary>The highest layer to draw.</summary>
    public int? Cut { get; init; }

    /// <summary>The scene that the page shows meanwhile, and goes on showing if this one fails.</summary>
    public int? Shown { get; init; }
}

/// <param name="Size">Along the shape's own axes.</param>
internal sealed record StartInfo(Box Box, Int3 Size);

/// <param name="Seed">
/// On a sheet, the seed that the label stands for. It is text because it may be too long for a JavaScript number.
/// </param>
internal sealed record SceneLabel(string Text, Box Box, string? Seed);

internal sealed record SceneInfo(
    int Id, string Title, Box Bounds, IReadOnlyList<StartInfo> Starts, IReadOnlyList<Box> Streets,
    IReadOnlyList<SceneLabel> Labels,
    int Blocks, int Steps, int Roots, IReadOnlyDictionary<string, string> Styled, IReadOnlyList<Problem> Problems,
    IReadOnlyList<Mark> Marks, string? Chronicle, IReadOnlyList<Creature> Creatures, IReadOnlyList<ListedBuilding> Buildings,
    Floor Floor, Stand Stand);

/// <summary>What a building is shown on. A settlement has its own land, and none of these.</summary>
internal enum Floor { Grass, Grid, None }

/// <summary>Where a walk begins: the cell of the feet, and the way to look.</summary>
internal sealed record Stand(Int3 At, Direction Facing);

/// <param name="Path">Null for a schematic.</param>
/// <param name="IsOwn">It comes from the open folder.</param>
/// <param name="Doorstep">Null without an entrance.</param>
internal sealed record ListedBuilding(string? Path, string Uri, string? Kind, Box Box, bool IsOwn, Stand? Doorstep);

/// <summary>A building of a settlement, with all that it takes to build it alone.</summary>
internal sealed record BuildingInfo(
    string? Path, string Uri, string Seed, StartShape Start, IReadOnlyDictionary<string, string> Attributes, Plot Plot);

internal sealed record BreachInfo(string Rule, string Message, Int3 Position);

/// <summary>Something that was built, kept for the questions that the page asks about it.</summary>
internal sealed class Scene
{
    /// <summary>The most cells that a scene may take up.</summary>
    public const int VolumeLimit = 1 << 26;
    private const int AuditLimit = 1 << 23;

    public required string Title { get; init; }

    public required BlockGrid Blocks { get; init; }

    public required BlockCatalog Catalog { get; init; }

    public required Explorer Explorer { get; init; }

    public required Func<CancellationToken, IEnumerable<Breach>> FindBreaches { get; init; }

    public IReadOnlyList<StartInfo> Starts { get; init; } = [];

    public IReadOnlyList<Box> Streets { get; init; } = [];

    public IReadOnlyList<SceneLabel> Labels { get; init; } = [];

    public IReadOnlyList<Mark> Marks { get; init; } = [];

    public IReadOnlyList<Problem> Problems { get; init; } = [];

    /// <summary>The attributes that a style gave.</summary>
    public IReadOnlyDictionary<string, string> Styled { get; init; } = new Dictionary<string, string>();

    /// <summary>What a schematic gets: the blocks without the land and the figures that are on show.</summary>
    public required Func<BlockGrid> Bare { get; init; }

    /// <summary>A settlement's history.</summary>
    public string? Chronicle { get; init; }

    public IReadOnlyList<Creature> Creatures { get; init; } = [];

    public IReadOnlyList<ListedBuilding> Buildings { get; init; } = [];

    /// <summary>How to build one of <see cref="Buildings"/> alone; null if there is none of that number.</summary>
    public Func<int, BuildingInfo?> Alone { get; init; } = _ => null;

    /// <summary>Adds to a picked thing what made it, up to a step of the derivation.</summary>
    public required Func<Target, int?, PickedBlock> Explain { get; init; }

    public Floor Floor { get; init; } = Floor.None;

    /// <summary>How many of <see cref="Blocks"/> are a lawn that no grammar made.</summary>
    public int LawnBlocks { get; init; }

    public required Stand Stand { get; init; }

    /// <summary>The y at which one walks where no block is; null if the scene ends there.</summary>
    public int? OpenGround { get; init; }

    private Box Bounds => Starts.Aggregate(Blocks.Bounds, (bounds, start) => bounds.Union(start.Box));

    public static int Count(BlockGrid blocks) => blocks.Cells().Count(cell => !cell.State.IsAir);

    public SceneInfo Describe(int id) => new(
        id, Title, Bounds, Starts, Streets, Labels, Count(Blocks) - LawnBlocks,
        Explorer.Steps, Explorer.Roots, Styled, Problems, Marks, Chronicle, Creatures, Buildings, Floor, Stand);

    /// <summary>The blocks after a step of the derivation; null is the finished scene.</summary>
    public BlockGrid BlocksAt(int? step) => step is { } last ? Explorer.BlocksAt(last) : Blocks;

    /// <param name="position">The cell.</param>
    /// <param name="point">A point in it, from 0 to 1, just under the surface that was clicked. Null picks the block.</param>
    /// <param name="step">Null for the finished scene.</param>
    public PickedBlock Pick(Int3 position, Vector3? point, int? step) => Explain(
        Targets.At(BlocksAt(step), Catalog, position, point)
            ?? throw new EditorException("There is no block there.", HttpStatusCode.NotFound),
        step);

    public Solids Solids(CancellationToken cancellation) => SolidShapes.Of(Blocks, Catalog, Bounds, OpenGround, cancellation);

    public List<BreachInfo> Audit(CancellationToken cancellation) => Bounds.Volume > AuditLimit
        ? throw new EditorException("This is too large to audit while you edit. Use 'gbbg audit'.")
        : [.. FindBreaches(cancellation).Select(breach => new BreachInfo(NameOf(breach.Fault), breach.Message, breach.Position))];

    public byte[] Export(string extension, int? cut)
    {
        ExportFormat format = Exporter.FormatOf("." + extension)
            ?? throw new EditorException("There is no such format.", HttpStatusCode.NotFound);
        BlockGrid subject = format is ExportFormat.Picture or ExportFormat.Model ? Blocks : Bare();
        return Exporter.Encode(format, subject, Catalog, new PictureOptions(Cut: cut));
    }

    private static string NameOf(Fault fault) => JsonNamingPolicy.SnakeCaseLower.ConvertName(fault.ToString()).Replace('_', ' ');
}
