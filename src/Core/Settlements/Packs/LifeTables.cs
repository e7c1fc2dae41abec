using System.Collections.Concurrent;
using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>
/// What all packs say about worth, age, crops and creatures. A faulty file is reported and skipped. Where two entries match a
/// code, that of the later file counts, and within a file the earlier.
/// </summary>
internal sealed class LifeTables
{
    public const string Folder = "config/life/";

    private const int MostEntries = 256, MostStages = 64, HighestStep = 8;
    private static readonly Species Unknown = new("", CreatureRole.Other);

    private readonly OrderedDictionary<string, Good> goods = new(StringComparer.OrdinalIgnoreCase);
    private readonly OrderedDictionary<string, Dressing> dressings = new(StringComparer.OrdinalIgnoreCase);
    private readonly OrderedDictionary<string, CropKind> crops = new(StringComparer.OrdinalIgnoreCase);
    private readonly OrderedDictionary<string, Species> species = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<string, Good?> goodOfBlock = new(StringComparer.Ordinal);

    public LifeTables(AssetSet assets, ICollection<Diagnostic> problems)
    {
        foreach (PackFile<LifeFile> file in PackLayout.ReadInOrder<LifeFile>(assets, Folder, problems).Where(IsSound))
        {
            Lay(file.Data.Goods?.Select(good => KeyValuePair.Create(good.Key, good.Value with { Name = good.Key })), goods);
            Lay(file.Data.Dressings, dressings);
            Lay(file.Data.Crops?.Select(crop => KeyValuePair.Create(BlockCodes.Normalize(crop.Key), crop.Value)), crops);
            Lay(file.Data.Creatures, species);
        }
    }

    public IEnumerable<Good> Goods => goods.Values;

    public IReadOnlyDictionary<string, Dressing> Dressings => dressings;

    /// <summary>Every block that it may place, as written.</summary>
    public IEnumerable<string> Specs =>
        Goods.SelectMany(good => good.StandIns ?? []).Concat(dressings.Values.SelectMany(dressing =>
        (dressing.Swaps ?? []).SelectMany(swap => swap.With).Concat((dressing.Litter ?? []).SelectMany(kind => kind.Blocks))));

    public Good? GoodOfBlock(string code) => goodOfBlock.GetOrAdd(
        code, static (code, all) => all.Values.FirstOrDefault(good => good.BlockCodes.Contains(code)), goods);

    public Good? GoodOf(ItemStackData stack) =>
        stack.IsItem ? goods.Values.FirstOrDefault(good => good.ItemCodes.Contains(stack.Code!)) : GoodOfBlock(stack.Code!);

    public Species SpeciesOf(string code) => species.Values.FirstOrDefault(kind => kind.CodeSet.Contains(code)) ?? Unknown;

    /// <summary>Null for a block that is no crop of the table.</summary>
    public Crop? CropOf(string code) => code.LastIndexOf('-') is > 0 and int dash
        && crops.TryGetValue(code[..dash], out CropKind? kind)
        && int.TryParse(code.AsSpan(dash + 1), System.Globalization.CultureInfo.InvariantCulture, out int stage)
            ? new Crop(code[..dash], kind, stage)
            : null;

    private static void Lay<T>(IEnumerable<KeyValuePair<string, T>>? own, OrderedDictionary<string, T> all)
    {
        int next = 0;
        foreach ((string name, T entry) in own ?? [])
        {
            if (all.ContainsKey(name))
            {
                all[name] = entry;
            }
            else
            {
                all.Insert(next++, name, entry);
            }
        }
    }

    private static bool IsSound(PackFile<LifeFile> file)
    {
        foreach ((string name, Good good) in Entries(file, "goods", file.Data.Goods))
        {
            CheckPatterns(file, good.Blocks);
            CheckPatterns(file, good.Items);
            CheckBlocks(file, name, good.StandIns ?? []);
            file.Require(good.Most is not ({ Poor: < 0 } or { Modest: < 0 } or { Rich: < 0 }), name, "has a negative 'most'");
        }

        foreach ((string name, Dressing dressing) in Entries(file, "dressings", file.Data.Dressings))
        {
            CheckDressing(file, name, dressing.Swaps ?? [], dressing.Litter ?? []);
        }

        foreach ((string name, CropKind crop) in Entries(file, "crops", file.Data.Crops))
        {
            file.Require(crop.Cold < crop.Heat && crop.Stages is > 0 and <= MostStages, name,
                $"needs 'cold' below 'heat', and 'stages' from 1 to {MostStages}");
        }

        foreach ((string _, Species kind) in Entries(file, "creatures", file.Data.Creatures))
        {
            CheckPatterns(file, kind.Codes);
            file.RequireRange(kind.Step, 0, HighestStep, "step");
            file.RequireRange(kind.Generation ?? 0, 0, Creature.LastGeneration, "generation");
        }

        return !file.HasErrors;
    }

    private static void CheckDressing(PackFile<LifeFile> file, string name, Swap[] swaps, Litter[] litter)
    {
        if (!file.Require(swaps.Length + litter.Length <= MostEntries && !swaps.Contains(null) && !litter.Contains(null), name,
            $"takes up to {MostEntries} swaps and kinds of litter, none of them null"))
        {
            return;
        }

        foreach (Swap swap in swaps)
        {
            CheckPatterns(file, swap.Blocks, Example);
            CheckBlocks(file, name, swap.With);
            file.RequireRange(swap.Chance, 0, 1, "chance");
        }

        foreach (Litter kind in litter.Where(kind => file.Require(kind.Blocks.Length > 0, name, "has litter without blocks")))
        {
            CheckBlocks(file, name, kind.Blocks);
            file.RequireRange(kind.Chance, 0, 1, "chance");
        }
    }

    private static IEnumerable<KeyValuePair<string,
    T>> Entries<T>(PackFile<LifeFile> file, string key, Dictionary<string, T>? table)
        => table is not null && file.Require(table.Count <= MostEntries, key, $"takes up to {MostEntries} entries")
            ? table.Where(entry => file.Require(entry.Value is not null, entry.Key, "must not be null"))
            : [];

    private static void CheckPatterns(PackFile<LifeFile> file, string? patterns, Func<string, string>? expand = null)
    {
        try
        {
            _ = new CodeSet(patterns is null || expand is null ? patterns : expand(patterns));
        }
        catch (FormatException error)
        {
            file.Require(false, patterns!, $"is no list of patterns: {error.Message}");
        }
    }

    private static string Example(string text) => Style.Expand(text, "oak", "granite");

    private static void CheckBlocks(PackFile<LifeFile> file, string key, string[] specs)
    {
        foreach (string spec in file.Require(specs is [] || PackNames.IsFull(specs), key, "must list blocks") ? specs : [])
        {
            string code = Example(BlockSpec.CodeOf(spec));
            if (file.Require(
                MaterialTable.IsCode(code) && BlockSpec.HasSoundFields(spec), spec, "is no code with name=value pairs")
                && VanillaBlocks.All.Lacks(code))
            {
                file.Report(Problems.UnknownPackBlock(file.At(spec), code, VanillaBlocks.All.Suggest(code)));
            }
        }
    }
}

/// <param name="Name">Its code without the stage.</param>
internal sealed record Crop(string Name, CropKind Kind, int Stage)
{
    public string Code => FormattableString.Invariant($"{Name}-{Stage}");

    public bool LivesAt(double temperature, double margin = 0) =>
        temperature >= Kind.Cold + margin && temperature <= Kind.Heat - margin;
}
