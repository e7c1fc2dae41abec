using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Text;
using GBBG.Mod.Chat;
using GBBG.Mod.Editing;
using GBBG.Mod.World;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Common;
using Vintagestory.API.Server;

namespace GBBG.Mod.Commands;

/// <summary><c>locate</c>, <c>tp</c>, <c>info</c> and <c>release</c>.</summary>
internal sealed class FindCommands(ModContext context, VillageGenerator villages, WorldEditor editor)
{
    public const int MostLocated = 5, SiteRadius = 4096;

    private static readonly string[] Compass =
        ["east", "southeast", "south", "southwest", "west", "northwest", "north", "northeast"];
    private readonly Dictionary<string, List<Find>> located = new(StringComparer.Ordinal);

    public Message Locate(Arguments args)
    {
        Int3 from = args.At ?? args.Requester.Feet ?? args.Requester.MapOrigin;
        List<Find> finds = located[args.Requester.Id] = Search(from, args.Phrase());
        args.End();
        return Message.Lines(finds.Select((find, i) =>
        {
            int octant = (int)Math.Round(Math.Atan2(find.Place.Z - from.Z, find.Place.X - from.X) / (Math.PI / 4)) & 7;
            var way = new Message("way", args.Requester.Show(find.Place), (int)from.LevelDistanceTo(find.Place),
                new Message(Compass[octant]));
            return find.Settlement is { } known
                ? new Message(known.Complete ? "locate-known" : "locate-unfinished", i + 1, known.Name, known.Type, way)
                : find.Type is { } type ? new Message("locate-landmark", i + 1, type, way)
                : new Message("locate-site", i + 1, way);
        }));
    }

    public Message Teleport(Arguments args)
    {
        Requester requester = args.Requester;
        Int3 feet = requester.Player is null ? throw new RefusalException("needs-player") : args.Here;
        List<long> numbers = args.Numbers();
        string? name = args.Phrase();
        args.End();
        List<Find> finds = name is null && located.TryGetValue(requester.Id, out List<Find>? last) ? last : Search(feet, name);
        Find find = numbers switch
        {
            [] => finds[0],
            [> 0 and long number] when number <= finds.Count => finds[(int)number - 1],
            _ => throw args.Misuse("bad-place-number", finds.Count),
        };
        if (find.Settlement is { } settlement)
        {
            return GoTo(
                requester, villages.Register.Find(settlement.Id) ?? throw new RefusalException("tp-gone", settlement.Name));
        }

        // Only generating the land tells whether it can hold a village, and at what height.
        context.Api.WorldManager.LoadChunkColumnPriority(find.Place.X >> 5, find.Place.Z >> 5, new ChunkLoadOptions
        {
            OnLoaded = () => context.Api.Event.EnqueueMainThreadTask(() => Arrive(requester, find.Id), "gbbg-tp"),
        });
        return new Message("tp-generating");
    }

    public Message Info(Arguments args)
    {
        Int3 here = args.Here;
        args.End();
        SettlementRecord? settlement = SettlementAt(here);
        BuildingRecord? building = editor.Builds.At(here)
            ?? settlement?.Buildings.FirstOrDefault(known => known.Box.Contains(here));
        List<Message> lines = [];
        if (settlement is not null)
        {
            lines.Add(new("info-settlement", settlement.Name, settlement.Type, settlement.Style, settlement.Seed,
                settlement.Buildings.Count));
            lines.AddRange(settlement.Condition is { } condition ? [LifeOf(settlement, condition)] : []);
        }

        if (building is { Box.Size: var size })
        {
            (int width, int depth) = building.Facing.Axis() == 0 ? (size.Z, size.X) : (size.X, size.Z);
            var what = new Message("building", building.Grammar, width, size.Y, depth, building.Seed);
            lines.Add(new("info-building", what, new Message(building.Facing.Word()), args.Requester.Show(building.Box.Min)));
        }

        return lines.Count > 0 ? Message.Lines(lines) : new Message("info-nothing");
    }

    public Message Release(Arguments args)
    {
        string? name = args.Phrase();
        Int3 here = name is null ? args.Here : args.At ?? args.Requester.Feet ?? args.Requester.MapOrigin;
        args.End();
        IReadOnlyList<SettlementRecord> all = villages.Register.All;
        SettlementRecord settlement = name is null ? SettlementAt(here) ?? throw new RefusalException("release-nothing")
            : all.Where(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            .MinBy(known => known.Centre.LevelDistanceTo(here))
                ?? throw RefusalException.Unknown("unknown-settlement", name, all.Select(known => known.Name));
        if (!villages.Land.Release(settlement.Id))
        {
            throw new RefusalException("release-unclaimed", settlement.Name);
        }

        context.Log.Audit($"{args.Requester.Name} released the claim of {settlement.Name} at {settlement.Centre}");
        return new Message("release-done", settlement.Name, args.Requester.Show(settlement.Centre));
    }

    private SettlementRecord? SettlementAt(Int3 place) => villages.Register.All
        .Where(known => known.Bounds.Grow(Int3.One * 2).Contains(place)).MinBy(known => known.Centre.LevelDistanceTo(place));

    private Message LifeOf(SettlementRecord settlement, Condition condition)
    {
        int traders = settlement.Creatures.Count(one => context.Content.Life.SpeciesOf(one.Code).Role == CreatureRole.Trader);
        return new Message(
            "info-life", new Message("condition-" + condition.Word()), traders, settlement.Creatures.Count - traders,
            new Message(villages.Land.IsClaimed(settlement) ? "info-claimed" : "info-unclaimed"));
    }

    private static Message GoTo(Requester requester, SettlementRecord settlement)
    {
        requester.Teleport(settlement.Centre);
        return new Message("tp-done", settlement.Name);
    }

    private void Arrive(Requester requester, string site)
    {
        SettlementRecord? settlement = villages.Register.Find(site);
        located.Remove(requester.Id);
        requester.Tell(
            settlement is null ? new Message("tp-no-village") : GoTo(requester, settlement), EnumChatType.Notification);
    }

    private List<Find> Search(Int3 from, string? wanted)
    {
        SettlementType? type = wanted is null ? null : context.Content.FindType(wanted);
        IEnumerable<Find> known = villages.Register.All
            .Where(settlement => wanted is null || settlement.Name.StartsWith(wanted, StringComparison.OrdinalIgnoreCase)
                || settlement.Type == PackNames.Shorten(wanted))
            .Select(settlement => new Find(settlement.Centre, settlement.Id, settlement));
        IEnumerable<Find> sites = wanted is null || type is { Rarity: > 0 }
            ? villages.UnexploredSites(from, SiteRadius, type?.Name)
            .Select(site => new Find(site.Place, site.Id, null, type?.Name))
            : [];
        List<Find> finds = [.. known.Concat(sites).OrderBy(find => from.LevelDistanceTo(find.Place)).Take(MostLocated)];
        return finds.Count > 0 ? finds
            : wanted is null ? throw new RefusalException("locate-none", SiteRadius)
            : type is { Rarity: > 0 } ? throw new RefusalException("locate-no-landmark", type.Name, SiteRadius)
            : throw RefusalException.Unknown("unknown-settlement", wanted,
                villages.Register.All.Select(settlement => settlement.Name)
                    .Concat(context.Content.Types.Select(each => each.Name))
                    .Where(name => name != type?.Name));
    }

    /// <summary>A settlement, or without one a site whose land has not generated yet.</summary>
    private sealed record Find(Int3 Place, string Id, SettlementRecord? Settlement, string? Type = null);
}
