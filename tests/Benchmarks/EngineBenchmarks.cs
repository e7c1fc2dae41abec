using BenchmarkDotNet.Attributes;
using GBBG.Cli.Benchmarking;
using GBBG.Cli.Commands;
using GBBG.Cli.Packs;
using GBBG.Core.Binding;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;

namespace GBBG.Benchmarks;

public class Townhouse
{
    private readonly Workload workload = new(
        Shipped.Compile(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "townhouse.pag"))),
        new BuildRequest(new Int3(16, 13, 12)));

    [Benchmark]
    public void Floor() => workload.PaintReady();

    [Benchmark]
    public void DeriveAndPaint() => workload.DeriveAndPaint();
}

/// <summary>A whole build of a shipped house, with a new seed and size each time.</summary>
public class FurnishedHouse
{
    private long seed;

    [Params("cottage", "farmhouse", "inn")]
    public string Grammar { get; set; } = "";

    [Benchmark]
    public int Build()
    {
        Grammar grammar = Shipped.Content.Grammars.Find(Grammar)!;
        return Builder.Build(grammar, new BuildRequest(BuildCommand.SizeFor(++seed, grammar.Sizes!)) { Seed = seed }).Boxes.Count;
    }
}

/// <summary>
/// Overlapping masses whose every wall tile asks <c>occ</c>. A new deriver each time, so that its buffers are counted.
/// </summary>
public class Occlusion
{
    private const int TilesPerLot = 100;

    private readonly Grammar grammar = Shipped.Compile("""
        town ::- grid y [12] lot;
        lot ::- { S(8, 1r, 5) mass } { T(2, 0, 2) S(4, 1r, 8) mass };
        mass ::- split { [walls] grid z [1, 2] tile };
        tile : occ(noparent) == none ::- Set("glass-plain");
        tile : occ(noparent) == part ::- Set("planks-oak-ud");
        """);

    [Params(1_000, 10_000, 100_000)]
    public int Shapes { get; set; }

    [Benchmark]
    public int Derive() =>
        new Deriver().Derive(grammar, new BuildRequest(new Int3(120, 4, 12 * Shapes / TilesPerLot / 10))).Length;
}

public class Library
{
    /// <summary>As <c>/gbbg reload</c> does it: the code is compiled already.</summary>
    [Benchmark]
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "A benchmark cannot be static.")]
    public int Reload() => ContentLoader.Load(ContentFolder.Shipped()).Diagnostics.Count;
}

public class LotGrid
{
    private readonly Grammar grammar = Shipped.Compile(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "lot-grid.pag"))
        .Replace("width: 4", "width: 50", StringComparison.Ordinal).Replace("depth: 3", "depth: 50", StringComparison.Ordinal));

    [Params(1, 2)]
    public int Threads { get; set; }

    [Benchmark]
    public int Build() => Builder.Build(grammar, new BuildRequest(grammar.Sizes!.Max), Threads).Boxes.Count;
}
