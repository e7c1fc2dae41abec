using GBBG.Core.Assets;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Schematics;

/// <summary>Reads WorldEdit JSON of any game version into today's block codes.</summary>
internal sealed class SchematicReader
{
    private readonly SchematicFile file;
    private readonly SourceText source;
    private readonly BlockCatalog catalog;
    private readonly ICollection<Diagnostic> problems;
    private readonly Box box;
    private readonly Dictionary<uint, BlockState> cells = [];
    private readonly HashSet<(bool IsItem, int Id)> unnamed = [];
    private Dictionary<int, string> blockCodes = [], itemCodes = [];

    private SchematicReader(SchematicFile file, SourceText source, BlockCatalog catalog, ICollection<Diagnostic> problems)
    {
        (this.file, this.source, this.catalog, this.problems) = (file, source, catalog, problems);
        box = Box.At(Int3.Zero, new Int3(file.SizeX, file.SizeY, file.SizeZ));
    }

    /// <summary>The schematic, or null after adding an error. Warnings tell of anything left out.</summary>
    public static Schematic? Read(Asset asset, BlockCatalog catalog, ICollection<Diagnostic> problems) =>
        asset.ReadText(problems, Schematic.FileSizeLimit) is { } source ? Read(source, catalog, problems) : null;

    /// <inheritdoc cref="Read(Asset, BlockCatalog, ICollection{Diagnostic})"/>
    public static Schematic? Read(SourceText source, BlockCatalog catalog, ICollection<Diagnostic> problems)
    {
        if (source.Text.Length > Schematic.FileSizeLimit)
        {
            problems.Add(Problems.FileTooLarge(source.Name, Schematic.FileSizeLimit));
            return null;
        }

        try
        {
            return JsonFile.Read<SchematicFile>(source, problems) is { } file
                ? new SchematicReader(file, source, catalog, problems).Read()
                : null;
        }
        catch (DiagnosticException error)
        {
            problems.Add(error.Diagnostic);
            return null;
        }
    }

    private Schematic Read()
    {
        CheckSize();
        (Int3 pivot, Direction front) = ReadPrefabHeader();
        ReadCodes();
        ReadBlocks();
        ReadBlockEntities();
        ReadDecor();
        List<Creature> creatures = ReadCreatures();
        WarnOfLosses();
        return new Schematic(Assemble().With([], creatures), box.Size, pivot, front)
        {
            MarkedGround = (LayersOf(SchematicFile.Underground).Max(), LayersOf(SchematicFile.Aboveground).Min() - 1),
        };
    }

    private IEnumerable<int?> LayersOf(string marker) => !blockCodes.ContainsValue(marker) ? []
        : file.Indices.Where((_, i) => blockCodes[file.BlockIds[i]] == marker).Select(index => (int?)Schematic.Unpack(index).Y);

    private Location At(string key) => JsonFile.Find(source, key);

    private DiagnosticException Fault(string key, FormattableString reason) =>
        new(Problems.BadSchematic(At(key), FormattableString.Invariant(reason)));

    private void CheckSize()
    {
        if (box.IsEmpty)
        {
            throw Fault("SizeX", $"its size is {file.SizeX}×{file.SizeY}×{file.SizeZ}, but every side must be 1 or more");
        }

        if (Math.Max(file.SizeX, Math.Max(file.SizeY, file.SizeZ)) > Schematic.LongestSide
            || box.Volume > Schematic.LargestVolume)
        {
            throw new DiagnosticException(
                Problems.SchematicTooLarge(At("SizeX"), box.Size, Schematic.LongestSide, Schematic.LargestVolume));
        }
    }

    private (Int3 Pivot, Direction Front) ReadPrefabHeader()
    {
        PrefabHeader header = file.Prefab ?? new PrefabHeader(PrefabHeader.CurrentVersion);
        if (header.Version is < PrefabHeader.FirstVersion or > PrefabHeader.CurrentVersion)
        {
            throw new DiagnosticException(
                Problems.UnknownFormatVersion(At("Prefab"), header.Version, PrefabHeader.CurrentVersion));
        }

        if (!Directions.TryParse(header.Front ?? "south", out Direction front) || !front.IsHorizontal())
        {
            throw Fault("Front", $"'Front' must be north, east, south or west");
        }

        return header.Pivot switch
        {
            null => (Schematic.DefaultPivot(box.Size, front), front),
            [int x, int y, int z] when Schematic.AllowsPivot(box.Size, new Int3(x, y, z)) => (new Int3(x, y, z), front),
            _ => throw Fault("Pivot", $"'Pivot' must be [x, y, z], within {Schematic.FarthestPivot} blocks of the box"),
        };
    }

    private void ReadCodes()
    {
        Version version = Renames.ParseVersion(file.GameVersion);
        blockCodes = file.BlockCodes.ToDictionary(entry => entry.Key,
            entry => catalog.Fallbacks.Resolve(catalog.Remaps.Upgrade(CheckCode("BlockCodes", entry), false, version)));
        itemCodes = (file.ItemCodes ?? [])
            .ToDictionary(entry => entry.Key, entry => catalog.Remaps.Upgrade(CheckCode("ItemCodes", entry), true, version));
    }

    private string CheckCode(string key, KeyValuePair<int, string?> entry) =>
        BlockCodes.Normalize(entry.Value ?? "") is var code && BlockCodes.IsWellFormed(code)
            ? code
            : throw Fault(key, $"entry {entry.Key} of '{key}' is not a code");

    private string CodeOf(string key, int id) =>
        blockCodes.GetValueOrDefault(id) ?? throw Fault(key, $"'{key}' uses the id {id}, which 'BlockCodes' does not list");

    private void CheckIndex(string key, uint index)
    {
        if (!box.Contains(Schematic.Unpack(index)))
        {
            throw Fault(key,
                $"'{key}' has a block at ({Schematic.Unpack(index)}), outside the size {file.SizeX}×{file.SizeY}×{file.SizeZ}");
        }
    }

    private void ReadBlocks()
    {
        if (file.Indices.Length != file.BlockIds.Length)
        {
            throw Fault("BlockIds", $"'Indices' has {file.Indices.Length} entries but 'BlockIds' has {file.BlockIds.Length}");
        }

        Dictionary<int, BlockState?> states = [];
        foreach ((uint index, int id) in file.Indices.Zip(file.BlockIds))
        {
            CheckIndex("Indices", index);
            if (!states.TryGetValue(id, out BlockState? state))
            {
                states[id] = state = StateOf(CodeOf("BlockIds", id));
            }

            if (state is not null)
            {
                cells[index] = cells.TryGetValue(index, out BlockState? first) ? Share(first, state) : state;
            }
        }
    }

    // As in the game's own placing: some markers stand for air, and others only say where the ground should be.
    private static BlockState? StateOf(string code) => code switch
    {
        SchematicFile.Filler or "game:meta-pathway" => BlockState.Air,
        SchematicFile.Underground or SchematicFile.Aboveground => null,
        _ => LegacyDoors.Upgrade(code) ?? new BlockState(code),
    };

    // The solid block comes first and the fluid second. Going by that order also serves other mods' fluids.
    private BlockState Share(BlockState first, BlockState second)
    {
        (BlockState solid, BlockState fluid) = catalog.Traits(first).InFluidLayer ? (second, first) : (first, second);
        return solid.IsAir ? fluid : fluid.IsAir || fluid.Code == solid.Code ? solid : solid with { Fluid = fluid.Code };
    }

    private void ReadBlockEntities()
    {
        long total = 0;
        foreach ((uint index, string? text) in file.BlockEntities ?? [])
        {
            CheckIndex("BlockEntities", index);
            try
            {
                byte[] bytes = Ascii85.Decode(text ?? "");
                if ((total += bytes.Length) > Schematic.MostEntityBytes)
                {
                    throw Fault(
                        "BlockEntities", $"its block entities take more than the limit of {Schematic.MostEntityBytes:N0} bytes");
                }

                // Marker blocks and the halves of old doors may have entities, which mean nothing to what replaced them.
                EntityData entity = EntityTree.FromBytes(bytes, id => Name(false, id), id => Name(true, id));
                if (cells.TryGetValue(index, out BlockState? state) && state is { IsAir: false, Entity: null })
                {
                    cells[index] =
                        state with
                        {
                            Entity = entity["forBlockCode"] is string ? entity.With("forBlockCode", state.Code) : entity,
                        };
                }
            }
            catch (InvalidDataException error)
            {
                throw Fault($"{index}", $"the block entity at ({Schematic.Unpack(index)}) cannot be read: {error.Message}");
            }
        }
    }

    private string? Name(bool isItem, int id)
    {
        string? code = (isItem ? itemCodes : blockCodes).GetValueOrDefault(id);
        if (code is null)
        {
            unnamed.Add((isItem, id));
        }

        return code;
    }

    private void ReadDecor()
    {
        uint[] indices = file.DecorIndices ?? [];
        long[] ids = file.DecorIds ?? [];
        if (indices.Length != ids.Length)
        {
            throw Fault("DecorIds", $"'DecorIndices' has {indices.Length} entries but 'DecorIds' has {ids.Length}");
        }

        foreach (IGrouping<uint, long> cell in indices.Zip(ids).GroupBy(entry => entry.First, entry => entry.Second))
        {
            CheckIndex("DecorIndices", cell.Key);
            var decor = new DecorSet(cell.Reverse().Select(DecorOf).DistinctBy(item => item.Place));
            if (cells.TryGetValue(cell.Key, out BlockState? state) && !state.IsAir)
            {
                cells[cell.Key] = state with { Decor = decor };
            }
        }
    }

    private Decor DecorOf(long id) =>
        id >> SchematicFile.DecorShift is long place and >= 0 and < Decor.Places
            ? Decor.At((int)place, CodeOf("DecorIds", (int)(id & ((1 << SchematicFile.DecorShift) - 1))))
            : throw Fault("DecorIds", $"{id} in 'DecorIds' names no face of a block");

    private List<Creature> ReadCreatures()
    {
        Creature?[] all =
            [.. (file.Prefab?.Creatures ?? []).Select(CreatureOf), .. (file.Entities ?? []).Select(SavedCreatures.Read)];
        List<Creature> kept =
            [.. all.OfType<Creature>().Where(creature => box.Grow(Int3.One).Contains(creature.At)).Take(Schematic.MostCreatures)];
        if (kept.Count < all.Length)
        {
            problems.Add(Problems.CreaturesLeftOut(
                At(file.Entities is [_, ..] ? "Entities" : "Creatures"), all.Length - kept.Count, Schematic.MostCreatures));
        }

        return kept;
    }

    private Creature CreatureOf(PrefabCreature? entry) =>
        entry is { At: [int x, int y, int z], Generation: null or (>= 0 and <= Creature.LastGeneration) }
        && BlockCodes.Normalize(entry.Code) is var code && BlockCodes.IsWellFormed(code)
        && Directions.TryParse(entry.Facing, out Direction facing) && facing.IsHorizontal()
            ? new Creature(code, new Int3(x, y, z), facing, entry.Generation)
            : throw Fault("Creatures", $"each of 'Creatures' needs a 'Code', an 'At' as [x, y, z] and a level 'Facing'");

    private void WarnOfLosses()
    {
        // A server has the game's list of renames, and reports what it still lacks when it is placed.
        string[] gone = catalog.Remaps.IsTheGames ? [] :
        [
            .. cells.Values.SelectMany(state => (state.Decor?.Items ?? []).Select(decor => decor.Code).Append(state.Code))
                .Distinct().Where(VanillaBlocks.All.Lacks).Order(StringComparer.Ordinal),
        ];
        if (gone.Length > 0)
        {
            problems.Add(Problems.CodesGone(At("BlockCodes"), gone, VanillaBlocks.All.Suggest(gone[0])));
        }

        if (unnamed.Count > 0)
        {
            problems.Add(Problems.UnnamedIds(At("BlockEntities"), unnamed.Count));
        }
    }

    private Structure Assemble()
    {
        var builder = new StructureBuilder();
        if (file.ReplaceMode == ReplaceMode.ReplaceAll)
        {
            builder.Fill(box, BlockState.Air);
        }

        // The order of indices runs along x, so equal neighbours become one box.
        uint[] indices = [.. cells.Keys.Order()];
        for (int start = 0, end; start < indices.Length; start = end)
        {
            BlockState state = cells[indices[start]];
            for (end = start + 1; end < indices.Length && indices[end] == indices[end - 1] + 1 && cells[indices[end]] == state;)
            {
                end++;
            }

            builder.Fill(Box.At(Schematic.Unpack(indices[start]), new Int3(end - start, 1, 1)), catalog.Complete(state));
        }

        return DoubleDoors.Pair(builder.Build(), catalog);
    }
}
