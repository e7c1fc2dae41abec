using System.Text;
using System.Text.Json.Nodes;
using GBBG.Core.Assets;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Core.Text;
using static GBBG.Core.Tests.Blocks.Shipped;
using static GBBG.Core.Tests.Schematics.Samples;

namespace GBBG.Core.Tests.Schematics;

internal sealed class SchematicTests
{
    private const string OneBlock =
        """{ "SizeX": 1, "SizeY": 1, "SizeZ": 1, "BlockCodes": { "1": "rock-chalk" }, "Indices": [0], "BlockIds": [1] }""";

    [Test]
    public void APrefabKeepsAirAndAPlainSchematicDoesNot()
    {
        Assert.That(Cells(Read(SchematicWriter.WritePrefab(Row, null, Direction.South)).Structure), Is.EqualTo(Cells(Row)));
        Assert.That(Cells(Read(SchematicWriter.Write(Row.Move(new Int3(-9, 4, 2)))).Structure),
            Is.EqualTo(Cells(Row).Where(cell => !cell.State.IsAir)));
    }

    [Test]
    public void APrefabIsTheSameWhicheverWayItWasCaptured(
        [Values(Direction.North, Direction.East, Direction.South, Direction.West)] Direction front)
    {
        Orientation turn = Orientation.Facing(front);
        Int3 site = new(512000, 110, -40), pivot = new(2, -1, 5);
        Structure built = Row.Turn(turn, Catalog).Move(site);
        Assert.That(Cells(Read(SchematicWriter.WritePrefab(built, site + turn.Apply(pivot), front)).ToPrefab(Catalog)),
            Is.EqualTo(Cells(Row.Move(-pivot))));
        Assert.That(Cells(Read(SchematicWriter.WritePrefab(built, null, front)).ToPrefab(Catalog)),
            Is.EqualTo(Cells(Row.Move(new Int3(0, 0, -1)))));
    }

    [Test]
    public void ACarvingTurnsWithItsGrainAndSolidSides()
    {
        BlockState turned = Catalog.Orient(Carving, Orientation.Facing(Direction.East));
        Assert.That(Chiselled.Parts(turned.Entity),
            Is.EqualTo([(Box.Between(new Int3(0, 0, 8), new Int3(15, 15, 15)), "game:log-placed-oak-ns")]));
        Assert.That(Catalog.Traits(turned).SolidSides, Is.EqualTo(Sides.South));
    }

    [Test]
    public void OldCarvingsNameTheirMaterialsByCode()
    {
        EntityData old = Carving.Entity.With("materials", "planks-oak-hor <>".Split(' '));
        Assert.That(EntityTree.Load(EntityTree.Save(old))["materials"],
            Is.EqualTo(new BlockCodeList(["game:planks-oak-ud", EntityTree.FallbackMaterial])));
    }

    [Test]
    public void SaveDataKeepsEveryField() =>
        Assert.That(EntityTree.Load(EntityTree.Save(Tree.With("loot", "smithy"))), Is.EqualTo(Tree.With("loot", "smithy")));

    [TestCase("1.19.8", "planks-aged-ud", "planks-veryaged-ud")]
    [TestCase("1.22.0-rc.2", "planks-aged-ud", "planks-aged-ud")]
    [TestCase("1.20.11", "Lantern-Up", "lantern-large-up")]
    [TestCase("1.22.0", "meta-filler", "air")]
    public void CodesAreBroughtUpToDate(string version, string saved, string today) => Assert.That(
        Read(Changed($$"""{ "GameVersion": "{{version}}", "BlockCodes": { "1": "{{saved}}" } }""")).Structure.Palette.Single()
            .Code, Is.EqualTo("game:" + today));

    [TestCase("""{ "SizeY": 0 }""", "every side must be 1 or more")]
    [TestCase("""{ "SizeX": 2147483647 }""", "past the limit")]
    [TestCase("""{ "SizeX": 1000, "SizeY": 1000, "SizeZ": 1000 }""", "past the limit")]
    [TestCase("""{ "Indices": [1] }""", "outside the size")]
    [TestCase("""{ "Indices": null }""", "lacks the key")]
    [TestCase("""{ "BlockIds": [] }""", "'Indices' has 1 entries but 'BlockIds' has 0")]
    [TestCase("""{ "BlockIds": [2] }""", "the id 2")]
    [TestCase("""{ "BlockCodes": { "1": "<b>" } }""", "is not a code")]
    [TestCase("""{ "BlockEntities": { "0": "~" } }""", "not Ascii85")]
    [TestCase("""{ "BlockEntities": { "0": "!<<" } }""", "cut short")]
    [TestCase("""{ "DecorIndices": [0], "DecorIds": [-1] }""", "names no face")]
    [TestCase("""{ "Prefab": { "Version": 3, "New": 1 } }""", "format version 3")]
    [TestCase("""{ "Prefab": { "Version": 1, "Front": "up" } }""", "'Front' must be")]
    [TestCase("""{ "Prefab": { "Version": 1, "Pivot": [0, 0, 5000] } }""", "'Pivot' must be")]
    public void ADamagedFileSaysWhatIsWrong(string change, string message) =>
        Assert.That(Refusal(Changed(change)), Does.Contain(message));

    [Test]
    public void InputPastALimitIsRefused()
    {
        string WithEntity(string text) =>
            Changed($$"""{ "BlockEntities": { "0": {{JsonValue.Create(text).ToJsonString()}} } }""");
        byte[] nested = [.. Enumerable.Range(0, 100_000).Select(i => i % 2 == 0 ? (byte)TreeTag.Tree : (byte)0)];
        Assert.That(Refusal(WithEntity(Ascii85.Encode(nested))), Does.Contain("nested more than 30"));
        Assert.That(Refusal(WithEntity(Ascii85.Encode([(byte)TreeTag.Longs, 0, 255, 255, 255, 127]))), Does.Contain("cut short"));
        Assert.That(
            Refusal(WithEntity(new string('z', (Schematic.MostEntityBytes / 4) + 1))), Does.Contain("more than the limit"));
        Assert.That(Refusal(OneBlock.PadRight(Schematic.FileSizeLimit + 1)),
            Is.EqualTo(Problems.FileTooLarge("", Schematic.FileSizeLimit).Message));
    }

    [TestCase(1024, 1, 0, "past the limit")]
    [TestCase(1, 1, 2000, "the pivot is more than")]
    [TestCase(1000, 3, 0, "mark a smaller box")]
    public void NothingIsWrittenThatCouldNotBeReadBack(int side, int height, int pivot, string message)
    {
        var builder = new StructureBuilder();
        builder.Fill(Box.At(Int3.Zero, new Int3(side, height, side)), BlockState.Air);
        Assert.That(
            () => SchematicWriter.WritePrefab(builder.Build(), Int3.One * pivot, Direction.South),
            Throws.TypeOf<DiagnosticException>().With.Message.Contains(message));
    }

    [Test]
    public void WhatIsLeftOutIsAWarning()
    {
        List<Diagnostic> problems = [];
        JsonNode file = JsonNode.Parse(SchematicWriter.Write(Row));
        (file["ItemCodes"], file["Entities"]) = (new JsonObject(), new JsonArray("z"));
        Assert.That(Read(file.ToJsonString(), problems), Is.Not.Null);
        Assert.That(
            problems.Select(problem => (problem.Code, problem.IsError)), Is.EqualTo([("PAG0512", false), ("PAG0513", false)]));
    }

    [Test]
    public void FilesAsPeopleSaveThemGiveTheSameBlocks(
        [Values("utf-8", "utf-16", "utf-16BE", "latin1")] string name, [Values] bool mark)
    {
        var encoding = Encoding.GetEncoding(name);
        string text = "// Brücke\r\n" + SchematicWriter.WritePrefab(Row, Int3.Zero, Direction.South)
            .Replace(",\"Size", ",\r\n\t\"size", StringComparison.Ordinal);
        var assets = new AssetSet();
        assets.Add(
            Asset.FromBytes("gbbg", "worldgen/prefabs/Row.JSON", [.. mark ? encoding.Preamble : [], .. encoding.GetBytes(text)]));
        Assert.That(Cells(new PrefabLibrary(assets, Catalog).Find("ROW", [])), Is.EqualTo(Cells(Row)));
    }

    [Test]
    public void TheLibraryTellsAMissingPrefabFromABrokenOne()
    {
        var assets = new AssetSet();
        assets.Add(Asset.FromBytes("pack", "worldgen/prefabs/broken.json", "{"u8.ToArray()));
        assets.Add(Asset.FromBytes("pack", "worldgen/outside.json", Encoding.UTF8.GetBytes(OneBlock)));
        var library = new PrefabLibrary(assets, Catalog);
        List<Diagnostic> problems = [];
        Assert.That(library.Find("pack:../outside", problems), Is.Null);
        Assert.That(problems, Is.Empty);
        Assert.That(library.Find("pack:broken", problems) ?? library.Find("pack:broken", problems), Is.Null);
        Assert.That(problems, Has.Count.EqualTo(1));
    }

    [Test]
    public void ANameCannotLeaveThePrefabFolder(
        [Values("", "..", "../a", "a/b", "a\\b", "/a", "c:a", "a.", "a b", "a\n", "a\0", "-a", "NUL", "com1", "ä",
            "%2e%2e")] string name) =>
        Assert.That(PrefabName.FileIn("prefabs", name), Is.Null);

    [Test]
    public void APlainNameIsAFileInLowerCase()
    {
        Assert.That(PrefabName.FileIn("prefabs", "Old_Well-2"), Is.EqualTo(Path.Combine("prefabs", "old_well-2.json")));
        Assert.That(PrefabName.FileIn("prefabs", new string('a', PrefabName.LongestName + 1)), Is.Null);
    }

    private static string Changed(string change)
    {
        JsonNode file = JsonNode.Parse(OneBlock);
        foreach ((string key, JsonNode? value) in JsonNode.Parse(change).AsObject())
        {
            file[key] = value?.DeepClone();
        }

        return file.ToJsonString();
    }

    private static string Refusal(string json)
    {
        List<Diagnostic> problems = [];
        Assert.That(Read(json, problems), Is.Null);
        return problems.Single(problem => problem.IsError).Message;
    }
}
