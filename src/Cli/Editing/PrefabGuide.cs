using System.Net;
using System.Text;
using GBBG.Cli.Editing.Files;
using GBBG.Cli.Editing.Inspector;
using GBBG.Cli.Editing.Scenes;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Core.Text;
using Microsoft.AspNetCore.Mvc;

namespace GBBG.Cli.Editing;

internal sealed record SchematicInfo(Int3 Size, Int3 Pivot, Direction Front, IEnumerable<string> Warnings);

/// <param name="Volume">The terminal's width, height and depth: from the pivot to the right, up and back.</param>
/// <param name="Crop">Leave out the blocks beyond the volume.</param>
/// <param name="Replace">Write over a prefab of the same name.</param>
internal sealed record PrefabOrder(
    string Name, [FromQuery] int[] Pivot, string Front, [FromQuery] int[] Volume, bool Crop = false, bool Replace = false);

/// <param name="Rule">The text that makes it a terminal.</param>
internal sealed record SavedPrefab(string Path, string Uri, string Symbol, string Rule);

/// <summary>Makes a prefab of a WorldEdit schematic.</summary>
internal sealed class PrefabGuide
{
    private readonly List<Diagnostic> problems = [];
    private readonly Schematic schematic;
    private readonly BlockCatalog catalog;

    public PrefabGuide(string file, byte[] content, BlockCatalog catalog)
    {
        this.catalog = catalog;
        schematic = SchematicReader.Read(SourceText.Decode(file, content), catalog, problems)
            ?? throw new EditorException(
                $"{file} cannot be read as a schematic: {problems.First(problem => problem.IsError).Message}");
    }

    public MeshPacket Preview() => MeshPacket.Of(BlockGrid.Of(schematic.Structure), catalog, cut: null,
        new SchematicInfo(schematic.Size, schematic.Pivot, schematic.Front, problems.Select(problem => problem.Message)),
            default);

    public SavedPrefab Save(PrefabOrder order, Workspace workspace)
    {
        string name = order.Name;
        if (!PrefabName.IsValid(name))
        {
            throw new EditorException(
                "A prefab's name holds only small letters, digits, '-' and '_', and is none that Windows reserves.");
        }

        string symbol = Templates.Checked(name.Replace('-', '_'));
        (Int3 pivot, Int3 volume) = (Triple(order.Pivot, "pivot", -Schematic.LongestSide), Triple(order.Volume, "volume", 1));
        Direction front = Directions.TryParse(order.Front, out Direction side) && side.IsHorizontal()
            ? side
            : throw new EditorException("The front is north, east, south or west.");
        Box inside = Box.Between(
            pivot, pivot + Orientation.Facing(front).Apply(new Int3(volume.X - 1, volume.Y - 1, 1 - volume.Z)));
        Structure blocks = order.Crop ? schematic.Structure.Slice(inside) : schematic.Structure;
        if (blocks.Boxes.Count == 0)
        {
            throw new EditorException("There would be no block in the prefab.");
        }

        string? domain = workspace.DomainFolder;
        string path = $"{(domain is null ? "prefabs/" : domain + PrefabLibrary.Folder)}{name}.json";

        // A plain folder has no domain of its own, and a bare name is looked for in whichever it is given.
        string uri = domain is null ? name : $"{domain.Split('/')[1]}:{name}";
        byte[] content = Encoding.UTF8.GetBytes(SchematicWriter.WritePrefab(blocks, pivot, front, name));
        workspace.WritableFolder.Write(path, Schematic.FileSizeLimit, old =>
            old is null || order.Replace
                ? content
                : throw new EditorException($"{path} exists already.", HttpStatusCode.Conflict));
        return new SavedPrefab(path, uri, symbol, $"{Templates.Size(symbol, volume)}\n{Templates.Prefab(symbol, uri, true)}");
    }

    private static Int3 Triple(int[] numbers, string what, int least) =>
        numbers is [int x, int y, int z] && numbers.All(number => number >= least && number <= Schematic.LongestSide)
            ? new Int3(x, y, z)
            : throw new EditorException(
                FormattableString.Invariant($"The {what} is three numbers from {least} to {Schematic.LongestSide}."));
}
