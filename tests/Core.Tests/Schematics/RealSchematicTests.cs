using GBBG.Core.Assets;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Core.Text;
using static GBBG.Core.Tests.Blocks.Shipped;
using static GBBG.Core.Tests.Schematics.Samples;

namespace GBBG.Core.Tests.Schematics;

/// <summary>Whole buildings: our own, and files that players saved with the game from 1.16 to 1.22.</summary>
internal sealed class RealSchematicTests
{
    private static IEnumerable<string> Names =>
        Directory.GetFiles(Repo.Reference("schematics"), "*.json").Select(Path.GetFileNameWithoutExtension)
            .Order(StringComparer.Ordinal);

    [Test]
    public void EveryCarvingIsEncodedAgainAsTheGameDid()
    {
        EntityData[] carvings =
        [
            .. Names.SelectMany(name => Cells(Load(name).Structure)).Select(cell => cell.State.Entity)
                .Where(entity => Chiselled.Parts(entity).Any()),
        ];

        Assert.That(carvings, Has.Length.EqualTo(55));
        foreach (EntityData theirs in carvings)
        {
            var before = Voxels.Of(theirs);
            EntityData ours = before.ToEntity(Catalog);
            var after = Voxels.Of(ours);
            Assert.That(Voxels.Whole.Cells().Where(voxel => before[voxel] != after[voxel]), Is.Empty);
            Assert.That(Chiselled.Parts(ours).Sum(part => part.Voxels.Volume),
                Is.EqualTo(Voxels.Whole.Cells().Count(voxel => before[voxel] is not null)));
            foreach (string flags in new[] { Chiselled.Solid, Chiselled.AlmostSolid })
            {
                Assert.That(Chiselled.Flags(ours, flags), Is.EqualTo(Chiselled.Flags(theirs, flags)), $"{flags} of {theirs}");
            }
        }
    }

    // Cells are a file's distinct indices without its ground markers. Fluids are those that share a cell with a solid block.
    [TestCase("watchtower-1.16", 751, 0, 14, 0)]
    [TestCase("house-woodcutter-1.17", 1819, 0, 20, 4)]
    [TestCase("house-farmer-1.18", 308, 0, 9, 0)]
    [TestCase("well-1.18", 100, 0, 1, 0)]
    [TestCase("well-chiselled-1.20", 190, 1, 16, 4)]
    [TestCase("ruin-fluids-1.21", 1012, 2, 34, 0)]
    [TestCase("underground-room-1.21", 452, 0, 30, 48)]
    [TestCase("deco-chiselled-1.22", 701, 0, 62, 3)]
    public void LoadsWhole(string name, int cells, int fluids, int entities, int decor)
    {
        BlockState[] states = [.. Cells(Load(name).Structure).Select(cell => cell.State)];
        Assert.That(
            (states.Length, states.Count(state => state.Fluid is not null), states.Sum(state => state.Decor?.Items.Count ?? 0)),
            Is.EqualTo((cells, fluids, decor)));

        // Old doors gain an entity.
        Assert.That(states.Count(state => state.Entity is not null), Is.InRange(entities, entities + states.Count(IsDoor)));
    }

    [Test]
    public void EachTurnsIntoRealBlocksAndIsWrittenBackWhole(
        [Values(Direction.North, Direction.East, Direction.South, Direction.West)] Direction front)
    {
        foreach (string name in Repo.SampleSchematics())
        {
            Structure original = LoadFile(name).Structure, turned = original.Turn(Orientation.Facing(front), Catalog);
            Assert.That(turned.Palette.SelectMany(CodesIn).Where(VanillaBlocks.All.Lacks), Is.Empty, name);
            Structure reread = Read(SchematicWriter.WritePrefab(turned, Int3.Zero, front)).ToPrefab(Catalog);
            Assert.That(Cells(reread).Except(Cells(original)).Concat(Cells(original).Except(Cells(reread))), Is.Empty, name);
        }
    }

    // Those that players built in the game check our idea of which way each block faces.
    [Test]
    public void DoorsBedsAndTorchesFitTheirNeighboursHoweverTurned()
    {
        HashSet<BlockForm> seen = [];
        foreach ((string name, Orientation turn) in
            Repo.SampleSchematics().SelectMany(_ => Upright, (name, turn) => (name, turn)))
        {
            Structure structure = LoadFile(name).Structure.Turn(turn, Catalog);
            var blocks = new BlockVolume(structure.Bounds, Catalog);
            blocks.Paint(structure);
            foreach (Int3 cell in blocks.Find(block => block.Form is BlockForm.Door or BlockForm.Bed or BlockForm.Torch))
            {
                VolumeBlock block = blocks[cell];
                Int3 along = block.Traits.Facing.Clockwise().Step();
                bool inWall = block.Form != BlockForm.Door || (!blocks[cell + along].IsEmpty && !blocks[cell - along].IsEmpty);
                bool held = block.Traits.Support is not { } side || !blocks[cell + side.Step()].IsEmpty
                    || blocks.IsAttached(cell);
                Assert.That(
                    inWall && held && blocks.MissingPart(cell, Catalog) is null, $"{name}, {turn}: {block.Name} at {cell}");
                seen.Add(block.Form);
            }
        }

        Assert.That(seen, Is.SupersetOf([BlockForm.Door, BlockForm.Bed]));
    }

    [Test]
    public void WaterInAClearedCellIsKept() =>
        Assert.That(Cells(Load("well-1.18").Structure).Count(cell => cell.State.Code == "game:water-d-7"), Is.EqualTo(7));

    [Test]
    public void AnOldDoubleDoorStillOpensFromTheMiddle()
    {
        var grid = BlockGrid.Of(Load("watchtower-1.16").Structure);
        Assert.That(
            grid.Cells().Where(cell => IsDoor(cell.State))
                .Select(cell => IsDoor(grid[cell.Position + DoubleDoors.Across(cell.State, Catalog.Traits(cell.State)).Step()])),
            Is.EqualTo([true, true]));
    }

    [Test]
    public void ChiselledBlocksKeepTheirMaterials()
    {
        string[][] materials =
        [
            .. Repo.SampleSchematics().Where(file => Path.GetFileName(file) is "tavern.json" or "well-chiselled-1.20.json"
                    or "deco-chiselled-1.22.json")
                .Select(file => LoadFile(file).Structure.Palette.SelectMany(state => Chiselled.Parts(state.Entity)))
                .Select(parts => parts.Select(part => part.Code).ToArray()),
        ];

        Assert.That(materials, Is.Not.Empty.And.All.Some.Not.EqualTo(EntityTree.FallbackMaterial));
    }

    private static bool IsDoor(BlockState? state) => state is not null && Catalog.Traits(state).Form == BlockForm.Door;

    private static IEnumerable<string> CodesIn(BlockState state) =>
    [
        state.Code, state.Fluid ?? state.Code, .. (state.Decor?.Items ?? []).Select(decor => decor.Code),
        .. Chiselled.Parts(state.Entity).Select(part => part.Code),
    ];

    private static Schematic Load(string name) => LoadFile(Repo.Reference($"schematics/{name}.json"));

    private static Schematic LoadFile(string path)
    {
        List<Diagnostic> problems = [];
        Schematic schematic = SchematicReader.Read(Asset.FromFile("gbbg", Path.GetFileName(path), path), Catalog, problems);
        Assert.That(problems, Is.Empty);
        return schematic;
    }
}
