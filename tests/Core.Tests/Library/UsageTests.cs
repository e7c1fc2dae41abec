using System.Globalization;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Tests.Derivation;
using GBBG.Core.Tests.Settlements;

namespace GBBG.Core.Tests.Library;

/// <summary>Shipped content places each family of blocks as the game's builders do.</summary>
internal sealed class UsageTests
{
    // Keys of builders' entities that ours leave out. The entity's source reads each as a harmless zero, or the mod adds it.
    private static readonly Dictionary<string, string> MayLack = new()
    {
        ["crate"] = "label labelColor labelStack",
        ["clutter"] = "collected offsetX offsetY offsetZ repairState rotateX rotateZ",
        ["lantern"] = "meshAngle",
        ["groundstorage"] = "burning fireposX fireposY fireposZ forceStorageProps fuelposX fuelposY fuelposZ isBurning "
            + "lastTickTotalHours remainingBurnDuration startDuration",
        ["farmland"] = "cropAttrs permaBoosts ripeCropExposedToFrost roomness saltExposed slowK slowN slowP unripeHeatDamaged "
            + "unripeCropExposedToFrost lastMoistureLevelUpdateTotalDays lastWaterSearchedTotalHours totalHoursFertilityCheck "
            + "totalHoursForNextStage",
        ["sign"] = "color fontSize meshAngle",
    };

    // Keys of ours that too few builders' entities have to be counted, but that the source reads.
    private static readonly string[] MayHave =
        [EntityData.LootField,
            .. new[] { DoubleDoors.LeftField, DoubleDoors.RightField }.SelectMany(key => "XYZ".Select(axis => key + axis))];

    // Their direction word says nothing of a wall. Two keep their angle in the entity, and our towers' slabs are the wall itself.
    private static readonly string[] FreeStanding = ["stationarybasket", "trapdoor", "cobblestoneslab"];

    private static readonly Lazy<List<(string, BlockGrid)>> Everything = new(() =>
    [
        .. from entry in Country.Shipped.Grammars.Grammars
           where entry.Sizes is not null
           from style in Country.Shipped.Styles
           from seed in Enumerable.Range(0, 6)
           let request = new BuildRequest(
               seed % 2 == 0 ? entry.Sizes.Max : entry.Sizes.Middle) { Seed = seed, Facing = (Direction)(seed % 4) }
           select (entry.Uri, BlockGrid.Of(Builder.Build(entry.Load(), request.InStyle(style)))),
        .. from style in Country.Shipped.Styles
           from kind in new[] { ("town", 0), ("town", 1), ("village", 2) }
               .Concat(Country.Shipped.Types.Where(type => type.Traits.StandsAlone).Select((type, i) => (type.Name, i % 3)))
           let request = new SettlementRequest(0, 0, 3)
           {
               Type = kind.Item1,
               Style = style.Name,
               Ruin = kind.Item2 == 1 ? 0.5 : 0,
               IsAbandoned = kind.Item2 == 2,
               Choosy = false,
           }
           select (kind.Item1, BlockGrid.Of(SettlementPlanner.Plan(Country.Shipped, Country.Rolling(1, 8), request).Structure)),
    ]);

    private static BlockCatalog Catalog => Country.Shipped.Grammars.Blocks;

    [Test]
    public void Shipped_content_agrees_with_the_builders() => Assert.That(Disagreements(Everything.Value), Is.Empty);

    [TestCase("Set(\"bowl-blue-fired\")", "bowl as Block")]
    [TestCase("Set(\"smallcarpet-red\")", "smallcarpet as Block")]
    [TestCase("Set(\"chest-east\", as = \"stored\")", "chest as Stored")]
    [TestCase("Set(\"woodencrate-closed\")", "woodencrate is retired")]
    [TestCase("Set(\"clayoven-south\")", "clayoven has its wall")]
    [TestCase("Set(\"torch-basic-lit-north\")", "torch has its wall")]
    [TestCase("Set(\"barrel\", seeled = true)", "barrel has seeled")]
    [TestCase("Set(\"barrel\", sealed = true)", "barrel lacks inventory")]
    public void A_planted_fault_is_seen(string block, string fault)
    {
        var grammar = Pag.Load($"scene ::- divide z {{ [1] {block} [1] Set(\"cobblestone-granite\") }};");

        Assert.That(Disagreements([("scene", BlockGrid.Of(Builder.Build(grammar, new BuildRequest(new Int3(1, 1, 2)))))]),
            Has.Some.StartsWith(fault));
    }

    [Test]
    public void The_table_says_what_the_reference_counts_say()
    {
        foreach (string[] row in File.ReadLines(Repo.Reference("blocks/usage.tsv")).Skip(1).Select(line => line.Split('\t')))
        {
            int[] counts = Array.ConvertAll(row[1..7], count => int.Parse(count, CultureInfo.InvariantCulture));
            Usage usage = Usage.Of("game:" + row[0]);
            Assert.That((int)usage.Ways, Is.EqualTo(Enumerable.Range(0, 3).Sum(way => counts[way] > 0 ? 1 << way : 0)), row[0]);
            Assert.That(string.Join(' ', usage.Keys), Is.EqualTo(row[7]), row[0]);
            Assert.That(usage.WallIsAhead,
                Is.EqualTo(Rules(counts[4], counts[5]) ? true : Rules(counts[5], counts[4]) ? false : null), row[0]);
        }

        static bool Rules(int side, int other) => side >= 5 && side >= 4 * other;
    }

    private static List<string> Disagreements(List<(string Source, BlockGrid Grid)> builds)
    {
        HashSet<BlockState> states = [.. builds.SelectMany(build => build.Grid.Cells()).Select(cell => cell.State)];
        IEnumerable<(string Code, Ways Way)> uses = states.SelectMany(state =>
            Placing.StoredIn(state).Select(stack => (stack.Code, Ways.Stored))
                .Concat((state.Decor?.Items ?? []).Select(decor => (decor.Code, Ways.Decor))).Append((state.Code, Ways.Block)));
        return
        [
            .. uses.Where(use => Usage.Of(use.Code)?.Ways.HasFlag(use.Way) == false)
                .Select(use => $"{Usage.FamilyOf(use.Code)} as {use.Way}")
                .Concat(uses.Where(use => Renames.SuccessorOf(use.Code) is not null)
                .Select(use => $"{Usage.FamilyOf(use.Code)} is retired"))
                .Concat(states.SelectMany(WrongKeys)).Concat(WrongWalls(builds)).Distinct(),
        ];
    }

    // A block without data gets its entity's own defaults, so only one with data can be wrong.
    private static IEnumerable<string> WrongKeys(BlockState state)
    {
        string family = Usage.FamilyOf(state.Code);
        return state.Entity is not { } entity || Usage.Of(state.Code) is not { Keys.Count: > 0 } usage ? []
            : entity.Fields.Keys.Except(usage.Keys).Except(MayHave).Select(key => $"{family} has {key}")
                .Concat(usage.Keys.Except(entity.Fields.Keys).Except(MayLack.GetValueOrDefault(family, "").Split(' '))
                    .Select(key => $"{family} lacks {key}"));
    }

    // Counted as for the builders: where there is masonry or timber on just one of the two sides. Each grammar and
    // each type is judged apart, so that one cannot hide behind the others; but not its roofs, which may slope to a higher wall.
    private static IEnumerable<string> WrongWalls(List<(string Source, BlockGrid Grid)> builds) =>
        from source in builds.GroupBy(build => build.Source, build => build.Grid)
        from grid in source
        from cell in grid.Cells()
        let ahead = cell.State.Code.Split('-').Select(word => Directions.TryParse(word, out Direction side) && side.IsHorizontal()
            ? side.Step() : default).FirstOrDefault(step => step != default)
        where ahead != default && Usage.Of(cell.State.Code)?.WallIsAhead is not null
        let isAhead = IsWall(grid[cell.Position + ahead])
        where isAhead != IsWall(grid[cell.Position - ahead])
        let name = Usage.FamilyOf(cell.State.Code)
        group isAhead == Usage.Of(cell.State.Code).WallIsAhead
            by (Name: name, Key: name.StartsWith("slantedroofing", StringComparison.Ordinal) ? "all" : source.Key) into family
        where !FreeStanding.Contains(family.Key.Name) && 2 * family.Count(right => right) <= family.Count()
        select $"{family.Key.Name} has its wall on the wrong side {family.Count(right => !right)} times in {family.Count()}"
            + $" in {family.Key.Key}";

    private static bool IsWall(BlockState state) =>
        state is not null && Catalog.Traits(state) is { IsOpaqueCube: true, Terrain: false };
}
