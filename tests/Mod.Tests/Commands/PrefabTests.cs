using GBBG.Core.Assets;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Core.Text;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.World;
using static GBBG.Mod.Tests.Commands.Meadow;

namespace GBBG.Mod.Tests.Commands;

internal sealed class PrefabTests
{
    [Test]
    public void A_capture_places_as_it_was_once_reloaded()
    {
        using var meadow = new Meadow();
        meadow.Run("build hut 5 5 5 1 at 0 20 0");
        meadow[At(2, 22, 2)] = "microblock";
        meadow.EntityAt(At(2, 22, 2)).Data = EntityData.Empty.With("cuboids", new[] { 0x00_7F_F0_00 })
            .With("materials", new BlockCodeList(["game:rock-chalk", "game:planks-pine-ud"]));
        meadow[At(1, 21, 1)] = "water-still-7";
        meadow.Server.World.BlockAccessor.SetDecor(
            SimBlocks.Register("game:attachingplant-spottymoss"), At(0, 24, 0).ToBlockPos(),
            4);
        Dictionary<Int3, BlockState> original = meadow.Changes();

        MarkBox(meadow, At(0, 20, 0), At(4, 24, 4));
        Assert.That(meadow.Run("capture My-Hut"), Does.Contain("ModData/gbbg/prefabs/my-hut.json"));
        Assert.That(meadow.Run("build my-hut"), Does.Contain("no grammar or prefab"));
        meadow.Run("reload");
        meadow.Run("build my-hut at 10 20 4");

        Dictionary<Int3, BlockState> now = meadow.Changes();
        Assert.That(now, Has.Count.EqualTo(2 * original.Count));
        foreach ((Int3 position, BlockState state) in original)
        {
            AssertHolds(now[position + new Int3(10, 0, 0)], state);
        }
    }

    [Test]
    public void The_pivot_and_the_front_decide_how_a_prefab_is_placed()
    {
        using var meadow = new Meadow();
        meadow.Run("build hut 5 5 5 1 at 0 20 0 facing=east");
        MarkBox(meadow, At(0, 20, 0), At(4, 24, 4));
        meadow.Console("mark at 9 9 9");
        meadow.Run("mark pivot at 4 21 2");
        meadow.Ada.Look(Direction.West);
        meadow.Run("capture home");
        meadow.Run("reload");

        meadow.Run("build server:home at -20 30 0 facing=north");

        Assert.That(meadow[At(-20, 30, 0)], Is.EqualTo("game:door-solid-oak"));
        Assert.That(meadow.EntityAt(At(-20, 30, 0)).Data["rotateYRad"], Is.EqualTo(Math.PI).Within(1e-5));
        Assert.That(meadow[At(-20, 30, 4)], Is.Not.EqualTo("game:air"));

        meadow.Ada.Feet = Spawn;
        meadow.Run("build home");
        Assert.That(meadow[At(-4, Ground, 0)], Is.EqualTo("game:door-solid-oak"), "ahead, facing her, its pivot in the ground");
    }

    [Test]
    public void A_capture_writes_nothing_outside_its_folder_and_nothing_over_another()
    {
        using var meadow = new Meadow();
        Assert.That(meadow.Run("capture first"), Does.Contain("mark two opposite corners"));
        MarkBox(meadow, At(0, 20, 0), At(1, 20, 1));
        meadow.Run("capture first");
        string[] Files() => Directory.GetFiles(meadow.Disk.DataFolder, "*", SearchOption.AllDirectories);
        Dictionary<string, string> before = Files().ToDictionary(file => file, File.ReadAllText);
        meadow[At(0, 20, 0)] = "rock-chalk";

        foreach (string name in new[] { "../up", "a/b", @"a\b", "..", "game:x", "con", "two words", new string('n', 65) })
        {
            Assert.That(meadow.Run("capture " + name), Does.Contain("cannot name a prefab"), name);
        }

        Assert.That(meadow.Run("capture FIRST"), Does.Contain("exists already"));
        Assert.That(Files().ToDictionary(file => file, File.ReadAllText), Is.EquivalentTo(before));
        meadow.Run("capture first overwrite=true");
        Assert.That(Files().Select(File.ReadAllText), Has.Exactly(1).Contains("rock-chalk"));
    }

    [Test]
    public void A_capture_needs_loaded_chunks_a_pivot_inside_and_a_folder_that_can_be_written()
    {
        using var meadow = new Meadow();
        MarkBox(meadow, At(30, 20, 0), At(33, 20, 0));
        Assert.That(meadow.Run("capture edge"), Does.Contain("32 20 0 is not loaded"));

        MarkBox(meadow, At(0, 20, 0), At(1, 20, 0));
        Directory.CreateDirectory(Path.Combine(meadow.Server.Mod.Context.Folder.Prefabs, "taken.json"));
        Assert.That(meadow.Run("capture taken"), Does.Contain("could not be written"));
        meadow.Run("mark pivot at 5 5 5");
        Assert.That(meadow.Run("capture edge"), Does.Contain("pivot lies outside"));
        meadow.Run("mark off");
        Assert.That(meadow.Ada.Highlights, Is.Empty);
    }

    [Test]
    public void A_damaged_prefab_is_refused_by_its_name()
    {
        using var meadow = new Meadow(disk => disk.WriteDataFile("ModData/gbbg/prefabs/cut.json", "{ \"SizeX\": 3,"));

        Assert.That(meadow.Run("build cut"), Does.Contain("prefabs/cut.json(1,"));
    }

    [Test]
    public void Real_schematics_are_placed_with_their_entities_fluids_and_decor_and_undone()
    {
        string[] files = Repo.SampleSchematics();
        using var meadow = new Meadow(disk => Array.ForEach(
            files, file => disk.ModFiles["test:worldgen/prefabs/" + Path.GetFileName(file)] = File.ReadAllBytes(file)), reach: 2);
        Assert.That(files, Is.Not.Empty);

        foreach (string name in files.Select(Path.GetFileNameWithoutExtension))
        {
            ModContext context = meadow.Server.Mod.Context;
            Structure wanted =
                context.Library.Prefabs.Find("test:" + name, [])
                    .Turn(Orientation.Facing(Direction.West), context.Library.Catalog);
            var cells = BlockGrid.Of(wanted.Move(At(0, 40, 0))).Cells().Where(cell => !cell.State.IsAir).ToList();
            CodesIn(wanted).ToList().ForEach(code => SimBlocks.Register(code));

            Assert.That(meadow.Run($"build {name} at 0 40 0 facing=west"), Does.Contain("Built"));

            Dictionary<Int3, BlockState> placed = meadow.Changes();
            Assert.That(placed, Has.Count.EqualTo(cells.Count), name);
            cells.ForEach(cell => AssertHolds(placed[cell.Position], cell.State));
            meadow.Run("undo");
            Assert.That(meadow.Changes(), Is.Empty, name);
        }
    }

    [Test]
    public void The_exported_blocks_are_one_code_a_line_and_the_checker_reads_them()
    {
        SimBlocks.Register("mymod:marble-green");
        using var meadow = new Meadow();

        Assert.That(meadow.Console("export-blocks"), Does.Contain("ModData/gbbg/blocks.txt"));

        string file = meadow.Server.Mod.Context.Folder.BlockList;
        List<Diagnostic> problems = [];
        var known = Core.Blocks.Vanilla.KnownBlocks.Read(Asset.FromFile("local", "blocks.txt", file), problems);
        Assert.That(File.ReadAllLines(file), Does.Contain("mymod:marble-green").And.Contain(Grass).And.Unique);
        Assert.That(problems, Is.Empty);
        Assert.That((known.Lacks("mymod:marble-green"), known.Lacks("mymod:marble-pink")), Is.EqualTo((false, true)));
    }

    private static void MarkBox(Meadow meadow, Int3 start, Int3 end)
    {
        foreach (Int3 corner in new[] { start, end })
        {
            meadow.Ada.Target = corner;
            meadow.Run("mark");
        }
    }

    // The blocks of the mods that the files came from, which this game is to have.
    private static IEnumerable<string> CodesIn(Structure structure) => structure.Palette.SelectMany(state =>
        ((state.Entity?["materials"] as BlockCodeList)?.Codes ?? []).Concat(state.Decor?.Items.Select(decor => decor.Code) ?? [])
            .Append(state.Code));

    private static void AssertHolds(BlockState placed, BlockState wanted)
    {
        Assert.That(placed with { Entity = null }, Is.EqualTo(wanted with { Entity = null }));
        if (placed.Entity is not null && wanted.Entity is not null)
        {
            Assert.That(placed.Entity["materials"], Is.EqualTo(wanted.Entity["materials"]));
            Assert.That(placed.Entity.Fields.Keys, Is.SupersetOf(wanted.Entity.Fields.Keys));
            Assert.That(SimBlockEntity.StacksIn(placed.Entity).Where(IsVanillaItem),
                Is.EqualTo(SimBlockEntity.StacksIn(wanted.Entity).Where(IsVanillaItem)));
        }

        static bool IsVanillaItem(ItemStackData stack) => stack.IsItem && BlockCodes.IsVanilla(stack.Code);
    }
}
