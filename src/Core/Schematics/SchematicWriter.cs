using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Schematics;

/// <summary>Writes the JSON that the game's WorldEdit imports. The structure's least corner becomes (0, 0, 0).</summary>
internal sealed class SchematicWriter
{
    /// <summary>The game would apply old renames to a file that claimed an earlier version.</summary>
    public const string GameVersion = "1.22.7";

    // Indices this many cannot all be short, so with their ids they would not fit in a file that can be read back.
    private const int MostPrefabCells = 2_000_000;

    private readonly CodeNumbers blocks = new(), items = new();
    private readonly List<(uint Index, long Id)> cells = [], decor = [];
    private readonly List<(uint Index, string Text)> entities = [];
    private long entityBytes;

    /// <summary>A plain schematic. Air is left out, as WorldEdit leaves it out.</summary>
    /// <param name="name">What a message calls the file.</param>
    /// <exception cref="DiagnosticException">The structure is too large for the format.</exception>
    public static string Write(Structure structure, string name = "schematic") => Write(structure, name, null);

    /// <summary>
    /// A schematic with a pivot and a front. Air is kept, as the game's filler block, so that the prefab clears its rooms.
    /// </summary>
    /// <param name="pivot">In the structure's own coordinates; by default its front left bottom corner.</param>
    /// <exception cref="DiagnosticException">The result would be too large to read back.</exception>
    public static string WritePrefab(Structure structure, Int3? pivot, Direction front, string name = "prefab")
    {
        Int3 at = pivot is { } given ? given - structure.Bounds.Min : Schematic.DefaultPivot(SizeOf(structure), front);
        if (!Schematic.AllowsPivot(SizeOf(structure), at))
        {
            throw new DiagnosticException(Problems.PivotTooFar(Problems.WholeFile(name), Schematic.FarthestPivot));
        }

        PrefabCreature[] creatures =
        [
            .. structure.Creatures.Select(creature => creature.Move(-structure.Bounds.Min))
                .Select(one => new PrefabCreature(one.Code, [one.At.X, one.At.Y, one.At.Z], one.Facing.Word(), one.Generation)),
        ];
        int version = creatures.Length == 0 ? PrefabHeader.FirstVersion : PrefabHeader.CurrentVersion;
        string text = Write(structure, name, new PrefabHeader(version, [at.X, at.Y, at.Z], front.Word(), creatures));
        return Encoding.UTF8.GetByteCount(text) <= Schematic.FileSizeLimit
            ? text
            : throw new DiagnosticException(Problems.FileTooLarge(name, Schematic.FileSizeLimit));
    }

    private static Int3 SizeOf(Structure structure) => Int3.Max(structure.Bounds.Size, Int3.One);

    private static string Write(Structure structure, string name, PrefabHeader? prefab)
    {
        Int3 size = SizeOf(structure);
        if (Math.Max(size.X, Math.Max(size.Y, size.Z)) > Schematic.LongestSide
            || structure.Bounds.Volume > Schematic.LargestVolume)
        {
            throw new DiagnosticException(
                Problems.SchematicTooLarge(Problems.WholeFile(name), size, Schematic.LongestSide, Schematic.LargestVolume));
        }

        var writer = new SchematicWriter();
        foreach ((Int3 position, BlockState state) in BlockGrid.Of(structure.Move(-structure.Bounds.Min)).Cells())
        {
            writer.Add(position, state, keepAir: prefab is not null);
            if (prefab is not null && (writer.cells.Count > MostPrefabCells || writer.entityBytes > Schematic.MostEntityBytes))
            {
                throw new DiagnosticException(
                    Problems.PrefabTooFull(Problems.WholeFile(name), MostPrefabCells, Schematic.MostEntityBytes));
            }
        }

        return writer.ToJson(size, prefab);
    }

    private static void WriteNumbers(Utf8JsonWriter json, string key, IEnumerable<long> numbers)
    {
        json.WriteStartArray(key);
        foreach (long number in numbers)
        {
            json.WriteNumberValue(number);
        }

        json.WriteEndArray();
    }

    private static void WriteMap(Utf8JsonWriter json, string key, IEnumerable<(uint Number, string Text)> entries)
    {
        json.WriteStartObject(key);
        foreach ((uint number, string text) in entries)
        {
            json.WriteString(number.ToString(CultureInfo.InvariantCulture), text);
        }

        json.WriteEndObject();
    }

    private void Add(Int3 position, BlockState state, bool keepAir)
    {
        uint index = Schematic.Pack(position);
        if (!state.IsAir || keepAir)
        {
            cells.Add((index, blocks.NumberOf(state.IsAir ? SchematicFile.Filler : state.Code)));
        }

        if (state.Fluid is not null)
        {
            cells.Add((index, blocks.NumberOf(state.Fluid)));
        }

        if (state.Entity is not null && !state.IsAir)
        {
            byte[] tree = EntityTree.ToBytes(
                state.Entity.With("blockCode", state.Code), position, code => blocks.NumberOf(code), code =>
                    items.NumberOf(code));
            entityBytes += tree.Length;
            entities.Add((index, Ascii85.Encode(tree)));
        }

        foreach (Decor item in state.Decor?.Items ?? [])
        {
            decor.Add((index, ((long)item.Place << SchematicFile.DecorShift) + blocks.NumberOf(item.Code)));
        }
    }

    private string ToJson(Int3 size, PrefabHeader? prefab)
    {
        using var stream = new MemoryStream();

        // Ascii85 is full of characters that the default encoder would spell as six each.
        using (var json = new Utf8JsonWriter(
            stream, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            if (prefab is not null)
            {
                json.WriteStartObject("Prefab");
                json.WriteNumber("Version", prefab.Version);
                WriteNumbers(json, "Pivot", (prefab.Pivot ?? []).Select(number => (long)number));
                json.WriteString("Front", prefab.Front);
                if (prefab.Creatures is [_, ..])
                {
                    json.WritePropertyName("Creatures");
                    JsonSerializer.Serialize(json, prefab.Creatures);
                }
                json.WriteEndObject();
            }

            json.WriteString("GameVersion", GameVersion);
            json.WriteNumber("SizeX", size.X);
            json.WriteNumber("SizeY", size.Y);
            json.WriteNumber("SizeZ", size.Z);
            WriteMap(json, "BlockCodes", blocks.Codes.Select((code, i) => ((uint)i + 1, code)));
            WriteMap(json, "ItemCodes", items.Codes.Select((code, i) => ((uint)i + 1, code)));
            WriteNumbers(json, "Indices", cells.Select(cell => (long)cell.Index));
            WriteNumbers(json, "BlockIds", cells.Select(cell => cell.Id));
            WriteNumbers(json, "DecorIndices", decor.Select(item => (long)item.Index));
            WriteNumbers(json, "DecorIds", decor.Select(item => item.Id));
            WriteMap(json, "BlockEntities", entities);
            WriteNumbers(json, "Entities", []);
            json.WriteNumber("ReplaceMode", (int)ReplaceMode.ReplaceAllNoAir);
            json.WriteNumber("EntranceRotation", -1);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }
}
