using GBBG.Core.Advice;
using GBBG.Core.Audit;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Tests.Derivation;
using GBBG.Core.Text;

namespace GBBG.Core.Tests.Library;

/// <summary>What must hold for every shipped building, at every size and in every style.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class LibraryTests
{
    private static readonly GrammarLibrary Shipped = GrammarLibrary.Load(Repo.ShippedAssets());
    private static readonly List<Style> Styles = StyleReader.Read(Repo.ShippedAssets(), []);

    private static readonly IReadOnlyList<string> Rocks = Styles[0].BuildingRocks;

    private static readonly string[] Woods =
        ["acacia", "baldcypress", "birch", "ebony", "kapok", "larch", "maple", "oak", "pine", "purpleheart", "redwood", "walnut"];

    // The subtractive tower is a sculpture for the density layout, which nobody enters.
    private static IEnumerable<string> Buildings =>
        Shipped.Grammars.Where(grammar => grammar.Sizes is not null).Select(grammar => grammar.Uri)
            .Except(["gbbg:subtractive-tower"]);

    private static IEnumerable<string> Dwellings => Buildings.Where(uri => Shipped.Find(uri)!.Type == "dwelling");

    private static IEnumerable<string> Lodgings => Dwellings.Append("gbbg:inn");

    [Test]
    public void EveryFileLoadsWithoutAWarning()
    {
        Assert.That(Shipped.Diagnostics.Select(problem => problem.Headline), Is.Empty);
        Assert.That(
            Shipped.Grammars.SelectMany(grammar => Adviser.Advise(grammar.Load())).Select(problem => problem.Headline), Is.Empty);
        Assert.That(Dwellings, Is.SupersetOf(["gbbg:cottage", "gbbg:farmhouse", "gbbg:longhouse", "gbbg:townhouse"]));
    }

    [Test]
    public void TheCottagesHintOnWindowsWorksWhereItStands()
    {
        string text = Shipped.Find("cottage")!.Source.Text.Replace("//     window ::-", "window ::-", StringComparison.Ordinal);
        Grammar changed = Shipped.Compile(new SourceText("mine.pag", text)).Grammar;
        BuildRequest request = Sweep("gbbg:cottage", 1).Single();

        Assert.That(changed.Start.Name, Is.EqualTo("cottage"));
        Assert.That(BuildingAudit.Run(changed, request), Is.Empty);
        Assert.That(DetailShare.Of(Builder.Build(changed, request)), Is.Not.EqualTo(DetailShare.Of(Build("gbbg:cottage", request))));
    }

    // Loading checks a part only within the buildings that import it, where a later part may supply what it lacks.
    [Test]
    public void EveryPartCanBeImportedAlone() => Assert.That(
        Shipped.Uris.Where(GrammarLibrary.IsPart).SelectMany(uri => Shipped.CompilationOf(uri)!.Diagnostics)
            .Select(problem => problem.Headline),
        Is.Empty);

    // The audit also builds toward all four facings and compares each with the turned building.
    [TestCaseSource(nameof(Buildings))]
    public void PassesTheAudit(string uri) => Assert.That(
        from request in Sweep(uri, 16)
        from breach in BuildingAudit.Run(Shipped.Find(uri)!, request)
        select $"{Describe(request)}: {breach}",
        Is.Empty);

    [Test]
    public void IsSoundAtEveryDetail([ValueSource(nameof(Buildings))] string uri, [Values("none", "high")] string detail) =>
        Assert.That(
            from request in Sweep(uri, 8).Select(request => With(request, "world.detail", detail))
            from breach in BuildingAudit.Run(Shipped.Find(uri)!, request)
            select $"{Describe(request)}: {breach}",
            Is.Empty);

    [TestCaseSource(nameof(Buildings))]
    public void HasNoDetailWhereNoneIsWanted(string uri) => Assert.That(
        Sweep(uri, 16).Select(request => DetailShare.Of(Build(uri, With(request, "world.detail", "none")))), Is.All.Zero);

    [TestCaseSource(nameof(Lodgings))]
    [TestCase("gbbg:chapel")]
    public void IsAsFineAsAHandBuiltPiece(string uri) =>
        Assert.That(Sweep(uri, 41).Select(request => DetailShare.Of(Build(uri, request))).Order().ElementAt(20),
            Is.InRange(0.06, 0.15));

    [TestCase("roof.pitch", "25")]
    [TestCase("roof.pitch", "0")]
    [TestCase("wall.foot", "stilts")]
    [TestCase("wall.lower", "[brick, log]")]
    [TestCase("opening.top", "pointed")]
    public void ATraitChangesTheHousesOfAnyStyleAndKeepsThemSound(string trait, string value)
    {
        BuildRequest[] requests = [.. Sweep("gbbg:cottage", 8).Select(request => With(request, "style", "nordic"))];

        foreach (BuildRequest request in requests)
        {
            Assert.That(Solids("gbbg:cottage", With(request, trait, value)), Is.Not.EqualTo(Solids("gbbg:cottage", request)));
            Assert.That(BuildingAudit.Run(Shipped.Find("gbbg:cottage")!, With(request, trait, value)), Is.Empty);
        }
    }

    [Test]
    public void OnlyTheTraitsAskForTheStyle() => Assert.That(
        Shipped.Uris.Where(uri => Shipped.CompilationOf(uri)!.Grammar!.Files[^1].Declarations
            .SelectMany(GBBG.Core.Syntax.SyntaxWalker.AllExpressions).SelectMany(GBBG.Core.Syntax.SyntaxWalker.NamesRead)
            .Contains("style")),
        Is.EqualTo(["gbbg:parts/traits"]));

    [Test]
    public void TheSpiralStairCanBeClimbed()
    {
        const string tower = """
            #type := dwelling; import "gbbg:parts/forms";
            a ::- Set("rock-chalk") skip(x, z, y) Set("air") { take(top = 4) take(bottom) Set("rock-chalk") } stair beds
                take(x, bottom) beyond(front) Set("door-solid-oak");
            beds ::- take(top = 3) take(bottom, right, back) T(0, 0, -1) Set("bed-wood-head-north");
            stair ::- skip(left, front = 2, top = 3) take(left = 3, front = 3) form.spiral("stonebrickslab-chalk", "rock-chalk");
            """;
        var request = new BuildRequest(new Int3(9, 13, 9));

        Assert.That(BuildingAudit.Run(Pag.Load(tower), request), Is.Empty);
        Assert.That(BuildingAudit.Run(Pag.Load(tower.Replace("} stair beds", "} beds")), request).Select(breach => breach.Fault),
            Does.Contain(Fault.FloorOutOfReach));
    }

    [TestCaseSource(nameof(Buildings))]
    public void StaysInsideItsBox(string uri) =>
        Assert.That(
            Sweep(uri, 64).Where(request => !request.Box
            .WithRange(1, request.Box.Min.Y - Shipped.EntryOf(uri).Cellar, request.Box.End.Y)
            .Contains(Build(uri, request).Bounds)).Select(Describe), Is.Empty);

    [TestCaseSource(nameof(Buildings))]
    public void UsesOnlyBlocksThatExistWhateverTheRockAndWood(string uri)
    {
        IEnumerable<BuildRequest> requests = Sweep(uri, 8 * Rocks.Count).Select((request, i) =>
            With(With(request, "wood", Woods[i / 8 % Woods.Length]), "rock", Rocks[i / 8]));
        IEnumerable<string> codes =
            requests.SelectMany(request => Build(uri, request).Palette).Select(state => state.Code).Distinct();
        Assert.That(codes.Where(code => !VanillaBlocks.All.Contains(code)), Is.Empty);
    }

    [TestCaseSource(nameof(Dwellings))]
    public void TheMedianDwellingHasAtLeast35Codes(string uri)
    {
        int[] counts =
            [.. Sweep(uri, 17).Select(request => Solids(uri, request).DistinctBy(cell => cell.State.Code).Count()).Order()];
        Assert.That(counts[counts.Length / 2], Is.GreaterThanOrEqualTo(35));
    }

    [TestCaseSource(nameof(Dwellings))]
    public void NoTwoSeedsGiveTheSameDwelling(string uri)
    {
        BuildRequest smallest = Sweep(uri, 1).Single();
        IEnumerable<string> dwellings =
            from seed in Enumerable.Range(0, 24)
            let cells = Solids(uri, smallest with { Seed = seed }).Select(cell => $"{cell.Position} {cell.State.Code}")
            select string.Concat(cells.Order(StringComparer.Ordinal));
        Assert.That(dwellings.Distinct().Count(), Is.EqualTo(24));
    }

    [TestCaseSource(nameof(Lodgings))]
    public void HasABedALootedChestAndALantern(string uri)
    {
        foreach (BuildRequest request in Sweep(uri, 24))
        {
            BlockState[] blocks = [.. Solids(uri, request).Select(cell => cell.State).Distinct()];
            Assert.That(blocks.Select(state => Shipped.Blocks.Traits(state).Form),
                Does.Contain(BlockForm.Bed).And.Contain(BlockForm.Lantern), Describe(request));
            Assert.That(blocks.Any(state => state.Entity?[EntityData.LootField] is string), Describe(request));
        }
    }

    [TestCaseSource(nameof(Buildings))]
    public void HasNoLightThatBurnsOut(string uri) => Assert.That(
        Sweep(uri, 16).SelectMany(request => Build(uri, request).Palette).Select(state => state.Code).Distinct(),
        Has.None.StartsWith("game:torch-").And.None.EqualTo("game:firepit-lit"));

    [TestCaseSource(nameof(Lodgings))]
    public void NoWindowIsWalledUp(string uri) => Assert.That(
        from request in Sweep(uri, 64)
        let blocks = Solids(uri, request).ToDictionary(cell => cell.Position, cell => cell.State)
        from pane in blocks
        where Shipped.Blocks.Traits(pane.Value).Form == BlockForm.Pane
        let through = Shipped.Blocks.Traits(pane.Value).Facing.Step()
        from beside in new[] { pane.Key + through, pane.Key - through }
        where blocks.TryGetValue(beside, out BlockState state) && Shipped.Blocks.Traits(state).Form == BlockForm.Cube
        select $"{blocks[beside].Code} at {beside}: {Describe(request)}",
        Is.Empty);

    // With the same size and seed, two styles fill mostly the same cells unless their forms differ.
    [TestCaseSource(nameof(Lodgings))]
    public void EachStyleHasAFormOfItsOwn(string uri)
    {
        HashSet<(long, Int3)> Form(Style style) =>
        [
            .. from request in Sweep(uri, 6)
               from cell in Solids(uri, With(request, "style", style.Name))
               select (request.Seed, cell.Position),
        ];
        HashSet<(long, Int3)>[] forms = [.. Styles.Select(Form)];
        IEnumerable<double> overlaps =
            from i in Enumerable.Range(0, forms.Length)
            from other in forms.Take(i)
            select forms[i].Intersect(other).Count() / (double)forms[i].Union(other).Count();
        Assert.That(overlaps, Has.Exactly(6).Items.And.All.LessThan(0.85));
    }

    [Test]
    public void TheDoorFacesTheOnlyStreet(
        [ValueSource(nameof(Lodgings))] string uri, [Values(Direction.North, Direction.East, Direction.West)] Direction street)
    {
        StreetSides side = street switch
        {
            Direction.North => StreetSides.Back,
            Direction.East => StreetSides.Right,
            _ => StreetSides.Left,
        };
        foreach (BuildRequest trial in Sweep(uri, 8))
        {
            Int3 size = side == StreetSides.Back ? trial.Size : new Int3(trial.Size.Z, trial.Size.Y, trial.Size.X);
            BuildRequest request = trial with { Size = size, Facing = Direction.South, StreetSides = side };
            var plot = new Plot(uri, "dwelling", request.Box, street);
            Assert.That(Auditor.Building(Build(uri, request), plot, Shipped.Blocks), Is.Empty, Describe(request));
        }
    }

    // Grammars break at the ends of their range, so each style starts with the smallest size and the largest.
    private static IEnumerable<BuildRequest> Sweep(string uri, int count) => Enumerable.Range(0, count).Select(seed =>
    {
        (Int3 least, Int3 most) = Shipped.Find(uri)!.Sizes!;
        var rng = new Rng(Rng.Mix((ulong)seed, uri));
        Int3 drawn = new(rng.Between(least.X, most.X), rng.Between(least.Y, most.Y), rng.Between(least.Z, most.Z));
        Style style = Styles[seed / 2 % Styles.Count];
        return new BuildRequest(seed >= 2 * Styles.Count ? drawn : seed % 2 == 0 ? least : most)
        {
            Seed = seed,
            Facing = Direction.South.Clockwise(rng.Below(4)),
            Attributes = new Dictionary<string, Value>
            {
                ["style"] = style.Name,
                ["wood"] = rng.Pick(style.Woods),
                ["rock"] = rng.Pick(Rocks),
                ["centrality"] = rng.Between(0, 4) / 4.0,
            },
        };
    });

    private static Structure Build(string uri, BuildRequest request) => Builder.Build(Shipped.Find(uri)!, request);

    private static IEnumerable<(Int3 Position, BlockState State)> Solids(string uri, BuildRequest request) =>
        BlockGrid.Of(Build(uri, request)).Cells().Where(cell => !cell.State.IsAir);

    private static BuildRequest With(BuildRequest request, string name, string value) =>
        request with { Attributes = new Dictionary<string, Value>(request.Attributes!) { [name] = Value.Parse(value) } };

    private static string Describe(BuildRequest request) =>
        $"--size {request.Size.X}x{request.Size.Y}x{request.Size.Z} --seed {request.Seed} --facing {request.Facing.Word()} "
        + string.Join(' ', request.Attributes!.Select(entry => $"--set {entry.Key}={entry.Value}"));
}
