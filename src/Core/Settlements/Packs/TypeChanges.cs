using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>
/// Applies the files that have an <c>addTo</c>. All add before any changes a key, and all do that before any removes, so one pack
/// can alter what another brings, whatever their names.
/// </summary>
internal sealed class TypeChanges(TypeLinker linker, IDictionary<string, SettlementType> types)
{
    private static readonly string[] Keys = ["addTo", "buildings", "remove", "change", "set", "$schema"];
    private static readonly string[] Fixed = ["addTo", "buildings", "remove", "change", "set", "layout"];

    private readonly Contest contest = new();

    /// <summary>For each type that has been changed, the last file that did so.</summary>
    public Dictionary<string, PackFile<SettlementType>> LastWord { get; } = [];

    public static void Check(PackFile<SettlementType> file)
    {
        SettlementType patch = file.Data;
        foreach (JsonItem key in file.Root.Members.Select(member => member.Key)
            .Where(key => !Keys.Contains(key.Text, StringComparer.OrdinalIgnoreCase)))
        {
            file.Report(Problems.IdleKey(file.At(key), key.Text, "beside 'addTo'; to change it, put it in 'set'"));
        }

        file.Require(PackNames.IsFull(patch.AddTo), "addTo", "must list settlement types");
        file.Require(patch.Remove is null || PackNames.IsFull(patch.Remove), "remove", "must list grammars");
        file.Require(patch.Change is null || PackNames.IsFull(patch.Change), "change", "must list buildings");
        foreach (BuildingEntry entry in patch.Change?.OfType<BuildingEntry>() ?? [])
        {
            TypeRules.Check(file, entry);
        }

        foreach (string key in Fixed.Where(key => file.Root["set"]?[key] is not null))
        {
            file.Report(Problems.BadPackValue(file.At(file.Root["set"]![key]!), key, "cannot be changed by 'set'"));
        }
    }

    public void Apply(List<PackFile<SettlementType>> files)
    {
        var patches = files.ConvertAll(file => (File: file, Targets: TargetsOf(file),
            Added: linker.Entries(file, file.Data.Buildings, file.Root["buildings"]).ConvertAll(one => one.Entry)));
        foreach ((_, List<string> targets, List<BuildingEntry> added) in patches)
        {
            targets.ForEach(name => types[name] = types[name] with { Buildings = [.. types[name].Buildings, .. added] });
        }

        patches.ForEach(patch => Change(patch.File, patch.Targets));
        patches.ForEach(patch => Set(patch.File, patch.Targets));
        patches.ForEach(patch => Remove(patch.File, patch.Targets, patch.Added));
    }

    private static Dictionary<string, JsonItem> Merge(
        IReadOnlyDictionary<string, JsonItem> old, IReadOnlyDictionary<string, JsonItem> own) =>
        old.Where(entry => !own.ContainsKey(entry.Key)).Concat(own).ToDictionary();

    private static BuildingEntry Merge(BuildingEntry old, BuildingEntry own, JsonItem written) =>
        JsonFile.Overlay(old with { }, own, written) with
        {
            Attributes = Merge(old.Attributes, own.Attributes),
            Building = own.Prefab is null ? old.Building : own.Building,
        };

    private static SettlementType Merge(SettlementType old, SettlementType own, JsonItem written) =>
        JsonFile.Overlay(old with { }, own, written) with
        {
            Fallback = old.Fallback,
            Site = old.Site is null || own.Site is null ? own.Site ?? old.Site
                : JsonFile.Overlay(old.Site with { At = own.Site.At }, own.Site, written["site"]),
            Wall = old.Wall is null || own.Wall is null ? own.Wall ?? old.Wall
                : JsonFile.Overlay(old.Wall with { }, own.Wall, written["wall"]) with
                {
                    Attributes = Merge(old.Wall.Attributes, own.Wall.Attributes),
                    Buildings = [.. own.Wall.Buildings.UnionBy(old.Wall.Buildings, building => building.Uri)],
                },
        };

    private List<string> TargetsOf(PackFile<SettlementType> file)
    {
        List<string> names = [];
        foreach (string word in file.Data.AddTo!)
        {
            if (file.Resolve(word, types.ContainsKey) is { } name)
            {
                names.Add(name);
            }
            else
            {
                file.ReportUnknown("settlement type", word, types.Keys);
            }
        }

        return names;
    }

    private void Change(PackFile<SettlementType> file, List<string> targets)
    {
        foreach ((BuildingEntry own, JsonItem written) in linker.Entries(file, file.Data.Change, file.Root["change"]))
        {
            WarnIfAbsent(file, targets, own.Grammar, written["grammar"]!.Text);
            foreach (string name in targets)
            {
                List<BuildingEntry> entries =
                    [.. types[name].Buildings.Select(old => old.Grammar == own.Grammar ? Merge(old, own, written) : old)];
                if (file.Passes(() => entries.ForEach(entry => TypeRules.Check(file, entry))))
                {
                    contest.Enter(file, $"'{PackNames.Shorten(own.Grammar)}' in '{name}'", written, except: "grammar");
                    (types[name], LastWord[name]) = (types[name] with { Buildings = entries }, file);
                }
            }
        }
    }

    private void Set(PackFile<SettlementType> file, List<string> targets)
    {
        if (file.Data.Set is null || !file.Passes(() => SiteRules.Check(file, file.Data.Set.Site ?? new SiteConditions())))
        {
            return;
        }

        (SettlementType own, JsonItem written) = (linker.Link(file, file.Data.Set), file.Root["set"]!);
        foreach (string name in targets)
        {
            SettlementType changed = Merge(types[name], own, written);
            if (file.Passes(() => TypeRules.Check(file, changed))
                && (written["maxBuildings"] is null || file.Passes(() => TypeRules.CheckRoom(file, changed))))
            {
                contest.Enter(file, $"'{name}'", written);
                (types[name], LastWord[name]) = (changed, file);
                Fallbacks.Link(file, name, own.Fallback, types);
            }
        }
    }

    private void Remove(PackFile<SettlementType> file, List<string> targets, List<BuildingEntry> added)
    {
        foreach (string word in file.Data.Remove ?? [])
        {
            string? uri = linker.UriOf(file, word);
            WarnIfAbsent(file, targets, uri, word);
            foreach (string name in targets.Where(name => types[name].Grammars.Any(grammar => grammar.Uri == uri)))
            {
                // A file that removes a grammar and lists it again means its own entry to stay.
                SettlementType type = types[name];
                LastWord[name] = file;
                types[name] = type with
                {
                    Buildings =
                        [.. type.Buildings.Where(
                            entry => entry.Grammar != uri || added.Exists(own => ReferenceEquals(own, entry)))],
                    Wall = type.Wall is { } wall ? wall with { Buildings = [.. wall.Buildings.Where(one => one.Uri != uri)] }
                        : null,
                };
            }
        }
    }

    private void WarnIfAbsent(PackFile<SettlementType> file, List<string> targets, string? uri, string word)
    {
        string[] built = [.. targets.SelectMany(name => types[name].Grammars).Select(grammar => grammar.Uri).Distinct()];
        if (targets.Count > 0 && !built.Contains(uri))
        {
            file.Report(
                Problems.NotInType(file.At(word), word, Spelling.Nearest(word, built.Concat(built.Select(PackNames.Shorten)))));
        }
    }
}
