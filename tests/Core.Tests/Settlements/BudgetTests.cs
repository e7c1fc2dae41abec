using GBBG.Core.Binding;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;
using GBBG.Core.Tests.Derivation;

namespace GBBG.Core.Tests.Settlements;

/// <summary>No legal pack can take unbounded work or memory.</summary>
internal sealed class BudgetTests
{
    private const string Heavy = """
        #type := dwelling; #width := 5; #height := 4; #depth := 5;
        heavy ::- Set("rock-granite") S(5000, 1, 5000) repeat x [1] repeat z [200] Set("air");
        """;

    [TestCase("organic")]
    [TestCase("grid")]
    [TestCase("density")]
    public void Many_costly_grammars_end_the_settlement_and_the_costliest_is_named(string layout)
    {
        string list = string.Join(',', Enumerable.Range(0, 9).Select(i => $"{{ grammar: 'g{i}', weight: 1 }}"));
        Content content = Country.With(
        [
            ("t:config/settlements/camp.json",
                $"{{ layout: '{layout}', lots: [9, 9], reach: 90, buildings: [{list}] }}"),
            .. Enumerable.Range(0, 9).Select(i => ($"t:worldgen/grammars/g{i}.pag", Heavy)),
        ]);
        var budget = new PlanningBudget();

        SettlementPlan plan = SettlementPlanner.Plan(
            content, Country.Plain(), new SettlementRequest(0, 0, 1) { Type = "t:camp", Budget = budget }, out string refusal);

        Assert.That((plan, budget.IsSpent), Is.EqualTo(((SettlementPlan)null, true)));
        Assert.That(refusal, Does.Contain("PAG0606").And.Contain("the grammar 't:g"));
        Assert.That(budget.Spent, Is.LessThan(PlanningBudget.WorkLimit + PlanningBudget.GrammarLimit));
    }

    [Test]
    public void One_costly_grammar_is_given_up_and_the_village_stands()
    {
        Content content = Country.With(
            ("t:worldgen/grammars/heavy.pag", Heavy),
            ("t:config/settlements/more.json", "{ addTo: ['village'], buildings: [{ grammar: 'heavy', weight: 1000 }] }"));

        SettlementPlan plan = Country.Plain().Plan("village", 1, content);

        Assert.That(plan.Problems.Single().Message, Does.StartWith("'t:heavy' has taken more than"));
        Assert.That(plan.Buildings.Count(building => building.Grammar == "gbbg:cottage"), Is.Positive);
    }

    [Test]
    public void A_long_chain_of_types_that_never_fit_is_ended_too()
    {
        Content content = Country.With([.. Enumerable.Range(0, 400).Select(i => ($"t:config/settlements/t{i}.json",
            $"{{ {(i < 399 ? $"fallback: 't{i + 1}', " : "")}reach: 90, minBuildings: 200, maxBuildings: 200, buildings: [{{ grammar: 'well', weight: 1 }}] }}"))]);
        var land = new Country((x, z) => new TerrainColumn(Math.Max(Math.Abs(x), Math.Abs(z)) < 20 ? 64 : 40, Country.Water));

        SettlementPlanner.Plan(content, land, new SettlementRequest(0, 0, 1) { Type = "t:t0" }, out string refusal);

        Assert.That(refusal, Does.Contain("PAG0606").And.Contain("'t:t0' and its fallbacks"));
    }

    [Test]
    public void Shipped_settlements_are_whole_and_take_less_than_half_of_the_budget(
        [Values("hamlet", "village", "town")] string type, [Values(0, 0.8)] double ruin)
    {
        foreach (Style style in Country.Shipped.Styles)
        {
            var budget = new PlanningBudget();
            var request = new SettlementRequest(0, 0, 5) { Type = type, Style = style.Name, Ruin = ruin, Budget = budget };

            SettlementPlan plan = SettlementPlanner.Plan(Country.Shipped, Country.Rolling(2, 10), request);

            Assert.That(plan.Problems.Concat(plan.Warnings), Is.Empty);
            Assert.That(budget.Spent, Is.InRange(1, PlanningBudget.WorkLimit / 2));
        }
    }

    [Test]
    public void Shipped_content_passes_its_own_review() => Assert.That(new Review(Country.Shipped, _ => true).Run(), Is.Empty);

    [Test]
    public void A_fence_that_is_painted_many_times_is_joined_once()
    {
        Grammar coats = Pag.Load("""
            field ::- S(300, 1, 1) repeat x [1] coat;
            coat ::- MoveTo(0, 0, 0) S(100, 1, 100) Set("woodenfence-oak-empty-free");
            """);

        Assert.That(Builder.Build(coats, new BuildRequest(new Int3(100, 1, 100))).Boxes, Has.Count.EqualTo(300 + 10_000));
    }

    [TestCase("Set(\"woodenfence-oak-empty-free\")", 300, "joining its fences")]
    [TestCase("Set(\"smallcarpet-red\", as = \"decor\")", 300, "attaching its decor")]
    [TestCase("S(4000, 1, 4000) grid y [16] S(1, 1, 1) Set(\"woodenfence-oak-empty-free\")", 1, "looking at the neighbours")]
    public void A_pass_after_derivation_is_refused_past_its_limit(string successor, int side, string pass) =>
        Assert.That(Pag.Failure($"all ::- {successor};", side, side, side).Headline, Does.Contain("PAG0315").And.Contain(pass));

    [Test]
    public void A_library_keeps_few_bound_grammars_and_binds_the_others_again_alike()
    {
        GrammarLibrary library = Variants(GrammarLoader.KeptLimit + 20).Grammars;
        var request = new BuildRequest(new Int3(11, 13, 11)) { Seed = 4 };
        Grammar first = library.Find("t:v0");

        Assert.That(library.Find("t:v0"), Is.SameAs(first));
        Assert.That(library.Grammars.Select(entry => entry.Load().Uri).ToList(), Is.Unique);
        Assert.That(library.Find("t:v0"), Is.Not.SameAs(first));
        Assert.That(
            Pag.Cells(Builder.Build(library.Find("t:v0"), request)), Is.EqualTo(Pag.Cells(Builder.Build(first, request))));
    }

    [Test]
    public void An_error_in_a_shared_part_is_held_and_reported_once()
    {
        Content content = Variants(30, ("t:worldgen/grammars/parts/extra.pag", "extra ::- wal;"));

        Assert.That(
            content.Diagnostics.Single().Headline, Does.StartWith("t:worldgen/grammars/parts/extra.pag(1,11): error PAG0201"));
        Assert.That(content.Grammars.CompilationOf("t:v1").Diagnostics.Single(), Is.SameAs(content.Diagnostics.Single()));
    }

    private static Content Variants(int count, params (string, string)[] more) => Country.With(
    [
        ("t:worldgen/grammars/parts/extra.pag", "extra ::- null;"),
        .. Enumerable.Range(0, count)
            .Select(i => ($"t:worldgen/grammars/v{i}.pag", "import \"parts/extra\"; import \"gbbg:cottage\";")),
        .. more,
    ]);
}
