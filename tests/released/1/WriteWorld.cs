using System.IO.Compression;
using System.Text.Json;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Tests.Worldgen;

namespace GBBG.Mod.Tests.Released;

/// <summary>Compiles only in the release's own tests. README.md in this folder says how it is run.</summary>
internal sealed class WriteWorld
{
    private static readonly string Folder = Environment.GetEnvironmentVariable("GBBG_RELEASED");

    private readonly List<string> codes = [];

    [Test]
    public void Write()
    {
        string assets = Path.Combine(Folder, "thorp", "assets");
        using var world = new TestWorld(disk =>
        {
            foreach (string file in Directory.GetFiles(assets, "*", SearchOption.AllDirectories))
            {
                disk.ModFiles[string.Join(':', Path.GetRelativePath(assets, file).Replace('\\', '/').Split('/', 2))] =
                    File.ReadAllBytes(file);
            }
        });
        File.Copy(world.Disk.ConfigPath, Path.Combine(Folder, "gbbg.json"), overwrite: true);

        var plot = new Box(world.Spawn, world.Spawn + new Int3(32, world.Disk.MapHeight, 32));
        world.Generator.Load(plot);
        SavedColumn untouched = Save(world.ColumnAt(plot.Min.X, plot.Min.Z));
        int ground = world.Disk.Land.HeightAt(world.Disk, plot.Min.X + 8, plot.Min.Z + 8);
        Run($"build thorp:store 7 at 4 {ground} 4", "Built");
        Run($"build cottage 42 at 8 {ground} 6 facing=east clear=true", "Built");
        Run($"build well 3 at 22 {ground} 22", "Built");
        Run("undo", "Took back");
        File.WriteAllLines(Path.Combine(Folder, "items.txt"),
            Enumerable.Range(1, 1000).Select(SimBlocks.ItemCodeOf).TakeWhile(code => code is not null));

        world.GenerateHalf();
        world.Restart();
        SavedColumn[] begun = [.. world.Disk.Columns.OrderBy(column => column.Key).Select(column => Save(column.Value))];
        Write("world", new SavedWorld([.. codes], new(world.Disk.SaveData.OrderBy(entry => entry.Key, StringComparer.Ordinal)),
            [.. world.Disk.Regions.OrderBy(region => region.Key).Select(region => Save(region.Key, region.Value))], begun));

        world.Generator.Load(world.Columns);
        Assert.That(world.Differences(), Is.Empty);
        HashSet<(int X, int Z)> claimed = [.. world.Plan.Columns.Select(column => (column.X, column.Z))];
        IEnumerable<Box> village = claimed.Order()
            .Select(at => new Box(new Int3(at.X, 0, at.Z), new Int3(at.X + 1, world.Disk.MapHeight, at.Z + 1)))
            .Concat(BlockGrid.Of(world.Plan.Structure).Cells().Select(cell => cell.Position)
                .Where(cell => !claimed.Contains((cell.X, cell.Z))).Select(Box.Cell));
        WriteOutcome("finished", [.. world.Columns.Select(at => world.Disk.Columns[(at.X, at.Z)])], village);

        world.Generator.Load(plot);
        Run("redo", "well");
        WriteOutcome("redone", [world.ColumnAt(plot.Min.X, plot.Min.Z)], [plot]);
        Array.ForEach(["well", "cottage", "store"], name => Run("undo", name));
        Assert.That(Save(world.ColumnAt(plot.Min.X, plot.Min.Z)).Solid, Is.EqualTo(untouched.Solid));
        WriteOutcome("undone", [world.ColumnAt(plot.Min.X, plot.Min.Z)], [plot]);
        Assert.That(world.Server.Log.Warnings.Concat(world.Server.Log.Errors), Is.Empty);

        void Run(string command, string expected)
        {
            SimPlayer ada = world.Server.World.Players.FirstOrDefault()
                ?? new SimPlayer(world.Server, "Ada", world.Spawn with { Y = 60 });
            Assert.That(world.Server.RunToEnd("/gbbg " + command, ada), Does.Contain(expected));
        }
    }

    private static void Write<T>(string name, T value)
    {
        using var zipped = new GZipStream(File.Create(Path.Combine(Folder, name + ".json.gz")), CompressionLevel.SmallestSize);
        JsonSerializer.Serialize(zipped, value);
    }

    private static int[] Runs(IEnumerable<int> values)
    {
        List<int> runs = [];
        foreach (int value in values)
        {
            runs.AddRange(runs.Count > 0 && runs[^1] == value ? [] : [0, value]);
            runs[^2]++;
        }

        return [.. runs];
    }

    private static SavedRegion Save((int X, int Z) at, SimRegion region) => new(at.X, at.Z, new(region.ModData),
        new(region.ClimateMap.Size,
            region.ClimateMap.TopLeftPadding, region.ClimateMap.BottomRightPadding, region.ClimateMap.Data),
        [
            .. from one in region.GeneratedStructures
               let box = one.Location
               select new SavedStructure(one.Code, [box.X1, box.Y1, box.Z1, box.X2, box.Y2, box.Z2], one.SuppressRivulets),
        ]);

    private void WriteOutcome(string name, SimColumn[] columns, IEnumerable<Box> boxes)
    {
        SavedColumn[] saved = Array.ConvertAll(columns, column => Save(column) with { ModData = [] });
        Write(name, new SavedOutcome([.. codes], saved,
            [.. boxes.Select(box => new[] { box.Min.X, box.Min.Y, box.Min.Z, box.Max.X, box.Max.Y, box.Max.Z })]));
    }

    private int Number(string code)
    {
        codes.AddRange(codes.Contains(code) ? [] : [code]);
        return codes.IndexOf(code);
    }

    private int[] BlockRuns(IEnumerable<int> ids) =>
        [.. Runs(ids).Select((n, i) => i % 2 == 0 ? n : Number(SimBlocks.CodeOf(n)))];

    private SavedColumn Save(SimColumn column)
    {
        int height = column.Chunks.Length * 32;
        IEnumerable<Int3> cells = Enumerable.Range(0, 32 * 32 * height)
            .Select(i => new Int3((column.X * 32) + (i / height % 32), i % height, (column.Z * 32) + (i / height / 32)));
        IEnumerable<SavedExtras> extras =
            from cell in column.Entities.Keys.Union(column.Decor.Keys).Union(column.Lights).Union(column.ScheduledLights)
            select new SavedExtras([cell.X, cell.Y, cell.Z],
                column.Entities.TryGetValue(cell, out SimBlockEntity entity)
                    ? EntityTree.ToBytes(entity.Data, cell, code => Number(code), code => Number(code))
                    : null,
                column.Decor.GetValueOrDefault(cell)
                    ?.ToDictionary(face => face.Key, face => Number(SimBlocks.CodeOf(face.Value))),
                column.Lights.Contains(cell), column.ScheduledLights.Contains(cell));
        return new(column.X, column.Z, column.Pass, column.YMax, column.SunlightIsStale,
            BlockRuns(cells.Select(column.SolidAt)), BlockRuns(cells.Select(column.FluidAt)),
            Runs(column.RainHeightMap.Select(y => (int)y)), Runs(column.WorldGenTerrainHeightMap.Select(y => (int)y)),
            BlockRuns(column.TopRockIdMap), new(column.ModData), [.. extras]);
    }
}
