using System.Reflection;
using System.Runtime.Loader;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Mod.Tests.Commands;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.Datastructures;

namespace GBBG.Mod.Tests;

/// <summary>Checks against the game's own VintagestoryAPI.dll.</summary>
internal sealed class RealApiTests
{
    private const BindingFlags Public = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static;
    private static readonly Assembly Game = typeof(Block).Assembly;

    [SetUp]
    public void RequireTheGame()
    {
        if (!bool.Parse(Metadata("BuiltAgainstGame")))
        {
            Assert.Ignore("Needs the game's own VintagestoryAPI.dll: set VINTAGE_STORY to the game's folder.");
        }
    }

    [Test]
    public void Each_declared_member_is_the_games_with_the_same_signature()
    {
        Assembly ours = new AssemblyLoadContext("declarations").LoadFromAssemblyPath(Repo.PathOf(Metadata("Declarations")));
        List<string> unmatched = [];
        foreach (Type declared in ours.GetExportedTypes())
        {
            Type real = Game.GetType(declared.FullName);

            // A call to an interface names the one that declares the member. A class's may come from its base.
            IEnumerable<string> offered = real is null ? []
                : Describe(real,
                    real.GetMembers(Public | (real.IsInterface ? BindingFlags.DeclaredOnly : BindingFlags.FlattenHierarchy)));
            unmatched.AddRange(Describe(declared, declared.GetMembers(Public | BindingFlags.DeclaredOnly)).Except(offered)
                .Select(member => $"{declared}: {member}"));
        }

        // The declarations are those of 1.22. In 1.21 an entity's position is a field, a client has one state less, and a claim
        // has no right of passage.
        string[] newer = ["EntityPos get_Pos() ", "EntityPos Pos", "EnumClientState Playing = 4", "AllowTraverseEveryone = "];
        unmatched.RemoveAll(line => typeof(Vintagestory.API.Common.Entities.Entity).GetField("Pos") is not null
            && newer.Any(member => line.EndsWith(member, StringComparison.Ordinal)));
        Assert.That(ours, Is.Not.SameAs(Game));
        Assert.That(unmatched, Is.Empty, string.Join('\n', unmatched));
    }

    [TestCase(false)]
    [TestCase(true)]
    public void WorldEdit_loads_our_schematics_with_their_blocks_fluids_decor_and_entities(bool asPrefab)
    {
        using var meadow = new Meadow();
        var builder = new StructureBuilder();
        builder.Add(Builder.Build(meadow.Server.Mod.Context.Content.Grammars.Find("hut"), new BuildRequest(new Int3(5, 6, 7))));
        builder.Set(new Int3(4, 5, 6), new BlockState("game:woodenfence-oak-empty-free", Fluid: "game:water-still-7"));
        builder.Set(new Int3(0, 5, 0), new BlockState("game:chest-east", Meadow.Holding("game:salt", 9).With("meshAngle", 1.5f),
            Decor: new DecorSet([new Decor(Direction.West, "game:wallpaper-blue")])));
        Structure structure = builder.Build();
        var cells = BlockGrid.Of(structure).Cells().ToList();
        object[] args =
            [asPrefab ? SchematicWriter.WritePrefab(structure, null, Direction.South) : SchematicWriter.Write(structure), ""];

        dynamic loaded = Game.GetType("Vintagestory.API.Common.BlockSchematic").GetMethod("LoadFromString").Invoke(null, args);

        Assert.That(args[1], Is.Empty);
        Assert.That(new Int3(loaded.SizeX, loaded.SizeY, loaded.SizeZ), Is.EqualTo(new Int3(5, 6, 7)));
        (Dictionary<int, AssetLocation> blocks, Dictionary<int, AssetLocation> items) = (loaded.BlockCodes, loaded.ItemCodes);
        Assert.That(
            ((List<uint>)loaded.Indices)
                .Zip((List<int>)loaded.BlockIds, (index, id) => (Schematic.Unpack(index), blocks[id].Uri()))
                .Where(cell => cell.Item2 != "game:meta-filler"),
            Is.EquivalentTo(
                cells.SelectMany(cell => new[] { (cell.Position, cell.State.Code), (cell.Position, cell.State.Fluid) })
                .Where(cell => cell.Item2 is not (null or BlockState.AirCode))));
        long decor = ((List<long>)loaded.DecorIds).Single();
        Assert.That((decor >> 24, blocks[(int)(decor & 0xFFFFFF)].Uri()), Is.EqualTo((3L, "game:wallpaper-blue")));
        Dictionary<uint, string> entities = loaded.BlockEntities;
        Assert.That(entities.Keys.Select(Schematic.Unpack),
            Is.EquivalentTo(cells.Where(c => c.State.Entity is not null).Select(c => c.Position)));
        foreach ((uint index, string text) in entities)
        {
            TreeAttribute tree = loaded.DecodeBlockEntityData(text);
            Assert.That(EntityTree.FromBytes(tree.ToBytes(), id => blocks[id].Uri(), id => items[id].Uri()),
                Is.EqualTo(
                    cells.Single(cell => cell.Position == Schematic.Unpack(index)).State.Entity.Without(EntityData.LootField)));
        }
    }

    private static string Metadata(string key) =>
        typeof(RealApiTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == key).Value;

    private static IEnumerable<string> Describe(Type type, MemberInfo[] members)
    {
        yield return type.IsInterface ? "interface" : type.IsValueType ? "value type" : "class";
        for (Type parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            yield return $": {parent}";
        }

        IEnumerable<string> lines = members.Select(member => member switch
        {
            FieldInfo field =>
                $"{(field.IsStatic ? "static " : "")}{field} = {(field.IsLiteral ? field.GetRawConstantValue() : "")}",
            MethodBase method => $"{(method.IsStatic ? "static " : "")}{method} " + string.Join(", ", method.GetParameters()
                .Select(parameter => $"{parameter.Name} = {(parameter.HasDefaultValue ? parameter.RawDefaultValue : "")}")),
            _ => $"{member.MemberType} {member}",
        });
        foreach (string line in lines.Concat(type.GetInterfaces().Select(parent => $": {parent}")))
        {
            yield return line;
        }
    }
}
