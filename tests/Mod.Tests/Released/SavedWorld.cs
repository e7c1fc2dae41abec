using System.IO.Compression;
using System.Text.Json;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.Datastructures;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Released;

/// <summary>A simulated server's world as a file. The mod's own data stays as the bytes that the mod stored.</summary>
/// <param name="Codes">The blocks and items that the columns name by number, since ids differ between runs of the tests.</param>
internal sealed record SavedWorld(
    string[] Codes, Dictionary<string, byte[]> SaveData, SavedRegion[] Regions, SavedColumn[] Columns)
{
    public static T Read<T>(string path)
    {
        using var unzipped = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        return JsonSerializer.Deserialize<T>(unzipped);
    }

    public void PutOn(SimDisk disk)
    {
        disk.IsNew = false;
        foreach ((string key, byte[] data) in SaveData)
        {
            disk.SaveData[key] = data;
        }

        Array.ForEach(Regions, region => disk.Regions[(region.X, region.Z)] = region.Restore());
    }

    /// <summary>Apart from the rest, because a block entity belongs to a server.</summary>
    public void PutColumnsOn(SimServer server) =>
        Array.ForEach(Columns, column => server.Disk.Columns[(column.X, column.Z)] = column.Restore(Codes, server));
}

internal sealed record SavedRegion(
    int X, int Z, Dictionary<string, byte[]> ModData, SavedMap Climate, SavedStructure[] Structures)
{
    public SimRegion Restore()
    {
        var region = new SimRegion
        {
            ClimateMap = new IntDataMap2D
            {
                Size = Climate.Size,
                TopLeftPadding = Climate.TopLeftPadding,
                BottomRightPadding = Climate.BottomRightPadding,
                Data = Climate.Data,
            },
        };
        foreach ((string key, byte[] data) in ModData)
        {
            region.SetModdata(key, data);
        }

        foreach ((string code, int[] at, bool suppressRivulets) in Structures)
        {
            var location = new Cuboidi(at[0], at[1], at[2], at[3], at[4], at[5]);
            region.AddGeneratedStructure(new() { Code = code, Location = location, SuppressRivulets = suppressRivulets });
        }

        return region;
    }
}

internal sealed record SavedMap(int Size, int TopLeftPadding, int BottomRightPadding, int[] Data);

internal sealed record SavedStructure(string Code, int[] Corners, bool SuppressRivulets);

/// <summary>What stands in one cell beside its block. Positions are x, y and z.</summary>
internal sealed record SavedExtras(int[] At, byte[] Entity, Dictionary<int, int> Decor, bool Shines, bool WillShine);

/// <summary>A chunk column. Each array of numbers is runs, as a length and a value in turn; blocks run upward first.</summary>
internal sealed record SavedColumn(
    int X, int Z, EnumWorldGenPass Pass, ushort YMax, bool SunlightIsStale, int[] Solid, int[] Fluid,
    int[] RainHeights, int[] TerrainHeights, int[] TopRock, Dictionary<string, byte[]> ModData, SavedExtras[] Extras)
{
    public SimColumn Restore(string[] codes, SimServer server)
    {
        int height = server.Disk.MapHeight;
        var column = new SimColumn(X, Z, height) { Pass = Pass, YMax = YMax, SunlightIsStale = SunlightIsStale };
        PutBlocks(Solid, column.SetSolid);
        PutBlocks(Fluid, column.SetFluid);
        Expand(RainHeights).Select(y => (ushort)y).ToArray().CopyTo(column.RainHeightMap, 0);
        Expand(TerrainHeights).Select(y => (ushort)y).ToArray().CopyTo(column.WorldGenTerrainHeightMap, 0);
        Expand(TopRock).Select(IdOf).ToArray().CopyTo(column.TopRockIdMap, 0);
        foreach ((string key, byte[] data) in ModData)
        {
            column.ModData[key] = data;
        }

        foreach (SavedExtras extras in Extras)
        {
            var cell = new Int3(extras.At[0], extras.At[1], extras.At[2]);
            if (extras.Entity is not null)
            {
                column.Entities[cell] = new SimBlockEntity(server)
                {
                    Block = server.Registry[column.SolidAt(cell)],
                    Pos = cell.ToBlockPos(),
                    Data = EntityTree.FromBytes(extras.Entity, id => codes[id], id => codes[id]),
                };
            }

            if (extras.Decor is not null)
            {
                column.Decor[cell] = extras.Decor.ToDictionary(face => face.Key, face => IdOf(face.Value));
            }

            column.Lights.UnionWith(extras.Shines ? [cell] : []);
            column.ScheduledLights.AddRange(extras.WillShine ? [cell] : []);
        }

        return column;

        int IdOf(int number) => SimBlocks.IdOf(codes[number]);

        void PutBlocks(int[] runs, Action<Int3, int> put)
        {
            for (int run = 0, i = 0; run < runs.Length; run += 2)
            {
                for (int id = IdOf(runs[run + 1]), end = i + runs[run]; i < end; i++)
                {
                    put(new Int3((X * 32) + (i / height % 32), i % height, (Z * 32) + (i / height / 32)), id);
                }
            }
        }
    }

    private static IEnumerable<int> Expand(int[] runs) => runs.Chunk(2).SelectMany(run => Enumerable.Repeat(run[1], run[0]));
}

/// <summary>What a release made of a saved world, and the cells that count: boxes, as their least and greatest corners.</summary>
internal sealed record SavedOutcome(string[] Codes, SavedColumn[] Columns, int[][] Boxes);
