using System.Globalization;
using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>Loads the settlement types. A faulty file is reported and skipped.</summary>
internal sealed class TypeReader(GrammarLibrary grammars, IReadOnlyList<Style> styles, IReadOnlyList<LayoutTraits> layouts)
{
    private readonly TypeLinker linker = new(grammars, styles);

    /// <summary>The attributes that the types set.</summary>
    public List<AttributeUse> Uses => linker.Uses;

    public List<SettlementType> Read(AssetSet assets, ICollection<Diagnostic> problems)
    {
        List<PackFile<SettlementType>> files = PackNames.ReadAll<SettlementType>(assets, PackNames.TypeFolder, problems);
        files.ForEach(Check);
        files.RemoveAll(file => file.HasErrors);

        SortedDictionary<string, SettlementType> types = new(StringComparer.Ordinal);
        List<PackFile<SettlementType>> own = files.FindAll(file => file.Data.AddTo is null);
        foreach (PackFile<SettlementType> file in own)
        {
            types[file.Name] = linker.Link(file, Complete(file)) with
            {
                Buildings = linker.Entries(file, file.Data.Buildings, file.Root["buildings"]).ConvertAll(one => one.Entry),
                Fallback = null,
            };
        }

        // A grammar that is missing has been reported already, and would only be reported again as too few buildings.
        HashSet<string> whole =
            [.. own.Where(file => types[file.Name].Buildings.Count == file.Data.Buildings.Count).Select(file => file.Name)];
        own.ForEach(file => Fallbacks.Link(file, file.Name, file.Data.Fallback, types));
        var changes = new TypeChanges(linker, types);
        changes.Apply([.. files.Except(own)]);
        foreach (PackFile<SettlementType> file in own)
        {
            PackFile<SettlementType> last = changes.LastWord.GetValueOrDefault(file.Name, file);
            if (whole.Contains(file.Name))
            {
                TypeRules.CheckQuorum(last, types[file.Name]);
            }

            PackFile<SettlementType> asker = last.Data.Set?.Site is null ? file : last;
            SiteRules.NeverHolding(asker, types[file.Name], styles).ToList().ForEach(asker.Report);
        }

        return [.. types.Values];
    }

    // Like every choice in a pack's file, a layout may be given by its number.
    private LayoutTraits? LayoutOf(SettlementType type) =>
        int.TryParse(type.LayoutName ?? "0", CultureInfo.InvariantCulture, out int number)
            ? layouts.ElementAtOrDefault(number)
            : layouts.FirstOrDefault(layout => layout.Name.Equals(type.LayoutName!.Trim(), StringComparison.OrdinalIgnoreCase));

    /// <summary>The file's type, with its layout's defaults for what it leaves out.</summary>
    private SettlementType Complete(PackFile<SettlementType> file)
    {
        LayoutTraits layout = LayoutOf(file.Data) ?? layouts[0];
        SettlementType type = layout.Defaults is { } defaults ? JsonFile.Overlay(defaults with { }, file.Data, file.Root)
            : file.Data;
        return type with { Name = file.Name, Traits = layout };
    }

    private void Check(PackFile<SettlementType> file)
    {
        SettlementType type = Complete(file);
        if (LayoutOf(type) is null)
        {
            file.ReportUnknown("layout", type.LayoutName!, layouts.Select(layout => layout.Name));
        }

        TypeRules.Check(file, type);
        bool changes = type is not { Remove: null, Change: null, Set: null };
        if (type.AddTo is not null)
        {
            TypeChanges.Check(file);
        }
        else
        {
            file.Require(!changes, "addTo", "must name the types that 'remove', 'change' or 'set' is meant for");
        }

        if ((changes && type.Buildings is [])
            || !file.Require(PackNames.IsFull(type.Buildings), "buildings", "must list at least one building"))
        {
            return;
        }

        foreach (BuildingEntry entry in type.Buildings)
        {
            TypeRules.Check(file, entry);
            file.Require(entry.Required > 0 || entry.Weight > 0, entry.Grammar, "needs a 'weight' or 'required' above 0");
        }

        if (type.AddTo is null)
        {
            TypeRules.CheckRoom(file, type);
        }
    }
}
