using GBBG.Core.Audit;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Core.Tests.Settlements;
using GBBG.Core.Text;

namespace GBBG.Core.Tests.Derivation;

internal sealed class MarkTests
{
    [Test]
    public void AMarkPaintsNothingAndTurnsWithTheBuilding()
    {
        const string text = """a ::- Set("packeddirt") T(1, 0, 2) S(2, 1, 4) turn(90) Mark("Pen");""";
        Structure south = Build(text);

        Assert.That(south.Palette.Select(state => state.Code), Is.EqualTo(["game:packeddirt"]));
        Assert.That(south.Marks.Select(mark => (mark.Role, mark.Box.Volume)), Is.EqualTo([("pen", 8L)]));
        foreach (Direction facing in Directions.Horizontal)
        {
            Structure turned = south.Turn(Orientation.Facing(facing), Country.Shipped.Grammars.Blocks);
            Assert.That(Build(text, facing).Marks, Is.EqualTo(turned.Move(-turned.Bounds.Min).Marks));
        }
    }

    [TestCase("""a ::- try { Mark("lost") require(false) } else Mark("kept");""", "kept")]
    [TestCase("""a ::- Mark("one") b; b : occ(noparent) == none ::- Mark("two");""", "one two")]
    [TestCase("""ruin := 0.9; a ::- Set("packeddirt") Mark("kept");""", "kept")]
    [TestCase("""a ::- Mark("x") mark; Mark(word) ::- Set("packeddirt"); mark ::- Set("packeddirt");""", "")]
    public void MarksFollowTheDerivation(string text, string roles) =>
        Assert.That(string.Join(' ', Build(text).Marks.Select(mark => mark.Role)), Is.EqualTo(roles));

    [Test]
    public void ACreatureTurnsWithTheBuildingAndTravelsInAPrefab([Values] bool isMirrored)
    {
        const string text = """a ::- Set("packeddirt") T(1, 1, 2) S(1, 1, 1) turn(90) Creature("Hare-Male", generation = 4);""";
        Structure south = Build(text);
        var library = Country.With(
            ("t:worldgen/prefabs/p.json", SchematicWriter.WritePrefab(south, null, Direction.South)),
            ("t:worldgen/grammars/g.pag", $"a ::- {(isMirrored ? "mirror x" : "")} prefab(\"p\");")).Grammars;

        Assert.That(south.Creatures.Select(one => (one.Code, one.Generation, one.At)),
            Is.EqualTo([("game:hare-male", 4, new Int3(1, 1, 4))]));
        foreach (Direction facing in Directions.Horizontal)
        {
            Structure turned = south.Turn(Orientation.Facing(facing), Country.Shipped.Grammars.Blocks);
            Assert.That(Build(text, facing).Creatures, Is.EqualTo(turned.Move(-turned.Bounds.Min).Creatures));
            Assert.That(
                Builder.Build(library.Find("t:g"), new BuildRequest(new Int3(7, 7, 7)) { Facing = facing }).Creatures,
                Is.EqualTo(Build(isMirrored ? text.Replace("::-", "::- mirror x") : text, facing).Creatures));
            Assert.That(Creature.FacingOf(new Creature("", default, facing).Yaw - MathF.Tau), Is.EqualTo(facing));
        }
    }

    [TestCase("""ruin := 0.1; a ::- Creature("hare-male");""", 0)]
    [TestCase("""a ::- try { Creature("hare-male") require(false) } else Creature("hare-female");""", 1)]
    [TestCase("""a ::- Creature("x"); Creature(word) ::- Set("packeddirt");""", 0)]
    public void CreaturesFollowTheDerivation(string text, int count) =>
        Assert.That(Build(text).Creatures, Has.Count.EqualTo(count));

    // The layout of Entity.ToBytes, after the class name that WorldEdit puts first.
    [TestCase("EntityAgent", 1)]
    [TestCase("EntityItem", 0)]
    public void WorldEditsEntitiesAreKeptUnlessTheyAreDroppedItems(string className, int kept)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(className);
        writer.Write("1.22.7");
        writer.Write(99L);
        writer.Write(TreeWriter.Write(EntityData.Empty.With("generation", 6), _ => null, _ => null));
        Array.ForEach([2.5, 0.9375, 3.2], writer.Write);
        Array.ForEach([0, MathF.PI, 0, 0], writer.Write);
        Array.ForEach(new double[6], writer.Write);
        writer.Write("chicken-hen");
        var file = System.Text.Json.Nodes.JsonNode.Parse(SchematicWriter.Write(Build("""a ::- Set("packeddirt");""")));
        file["Entities"] = new System.Text.Json.Nodes.JsonArray(Ascii85.Encode(bytes.ToArray()));
        List<Diagnostic> problems = [];

        var read = SchematicReader.Read(
            Core.Assets.Asset.FromBytes("t", "p.json", System.Text.Encoding.UTF8.GetBytes(file.ToJsonString())),
            Country.Shipped.Grammars.Blocks, problems);

        Assert.That(read.Structure.Creatures,
            Is.EqualTo(Enumerable.Repeat(new Creature("game:chicken-hen", new Int3(2, 1, 3), Direction.North, 6), kept)));
        Assert.That(problems, Has.Count.EqualTo(1 - kept));
    }

    [TestCase("""n := Random(1, 2); a ::- Creature("no {n}");""", "PAG0239")]
    [TestCase("""n := Random(1, 2); a ::- Mark("no {n}");""", "PAG0237")]
    [TestCase("""a ::- repeat x [1] repeat y [1] repeat z [1] Mark("cell");""", "PAG0316")]
    public void BadMarksAreRefused(string text, string code) =>
        Assert.That(Assert.Throws<DiagnosticException>(() => Build(text)).Diagnostic.Headline, Does.Contain(code));

    [TestCase("t:inn", "", true)]
    [TestCase("t:inn", "workplace", false)]
    [TestCase("t:tavern", "home", true)]
    public void OnlyAGrammarWithoutMarksIsJudgedByItsName(string name, string role, bool isHome) => Assert.That(
        new Plot(name, "civic", default,
            Direction.South)
        { Marks = role == "" ? [] : [new Mark(role, default, default, Direction.South)] }.IsHome,
        Is.EqualTo(isHome));

    [Test]
    public void TheAuditWalksToAWorkplace()
    {
        Structure walled = Build("""a ::- Set("packeddirt") T(3, 1, 3) S(1, 2, 1) Set("air") S(1, 1, 1) Mark("workplace");""");
        var plot = new Plot("t:a", null, walled.Bounds, Direction.South);

        Assert.That(
            Auditor.Building(walled, plot, Country.Shipped.Grammars.Blocks).Select(breach => breach.Fault),
            Is.EqualTo([Fault.MarkOutOfReach]));
    }

    private static Structure Build(string text, Direction facing = Direction.South) => Builder.Build(
        Pag.Load(text), new BuildRequest(new Int3(7, 7, 7)) { Facing = facing });
}
