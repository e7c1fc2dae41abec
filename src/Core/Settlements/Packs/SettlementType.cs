using GBBG.Core.Binding;
using GBBG.Core.Schematics.Houses;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>What a type's file and a request may ask of one kind of layout.</summary>
/// <param name="Name">The value of <c>layout</c> in a type's file.</param>
internal sealed record LayoutTraits(string Name)
{
    /// <summary>Its buildings stand on ruled lots, so a request may name their grammar and cap their height.</summary>
    public bool HasLots { get; init; }

    /// <summary>A request may say how many lots lie each way.</summary>
    public bool CountsLots { get; init; }

    /// <summary>It needs no square and no road.</summary>
    public bool StandsAlone { get; init; }

    /// <summary>It must have a wall, which runs straight and so can be a grammar.</summary>
    public bool HasStraightWall { get; init; }

    /// <summary>It is no settlement, and its buildings stand only where a road ends.</summary>
    public bool IsRoad { get; init; }

    /// <summary>What a type's file leaves out.</summary>
    public SettlementType? Defaults { get; init; }
}

/// <summary>Where a building goes. A new one goes last, since a file may give it by number.</summary>
internal enum Zone { Middle, Square, Centre, Anywhere, Edge, Inside, Outside }

/// <summary>What the land around a building is used for.</summary>
internal enum YardKind { None, Garden, Workshop, Farm, Graves }

/// <summary>One line of a type's list of buildings.</summary>
internal sealed record BuildingEntry(string Grammar)
{
    /// <summary>What <see cref="Grammar"/> names: a grammar, or a schematic with this entry's options.</summary>
    [NotInFile]
    public GrammarEntry? Building { get; init; }

    public HouseOptions? Prefab { get; init; }

    public Zone Zone { get; init; } = Zone.Anywhere;

    /// <summary>The zone that it chooses its land with. Zones do so in order, each taking the nearest that is free.</summary>
    public Zone Ring => Zone switch { Zone.Inside => Zone.Centre, Zone.Outside => Zone.Edge, _ => Zone };

    /// <summary>How many a settlement must have.</summary>
    public int Required { get; init; }

    /// <summary>Its share of the buildings that are drawn by lot.</summary>
    public double Weight { get; init; }

    public int Max { get; init; } = int.MaxValue;

    /// <summary>Prefers high ground.</summary>
    public bool High { get; init; }

    /// <summary>Prefers the water's edge.</summary>
    public bool Shore { get; init; }

    /// <summary>Null goes by the grammar's <c>#type</c> and the zone.</summary>
    public YardKind? Yard { get; init; }

    /// <summary>The only styles that build it; empty for all.</summary>
    public IReadOnlyList<string> Styles { get; init; } = [];

    public IReadOnlyDictionary<string, JsonItem> Attributes { get; init; } = new Dictionary<string, JsonItem>();
}

/// <param name="Gate">The gatehouse's grammar. Without one a gate is a gap in the wall.</param>
/// <param name="Tower">The towers' grammar. Without one they are plain bastions.</param>
internal sealed record WallSpec(string? Gate = null, string? Tower = null, int Height = 6)
{
    /// <summary>That of each straight run. Without one the wall is plain masonry.</summary>
    public string? Grammar { get; init; }

    /// <summary>For all three grammars.</summary>
    public IReadOnlyDictionary<string, JsonItem> Attributes { get; init; } = new Dictionary<string, JsonItem>();

    /// <summary>What those grammars name, by their URIs.</summary>
    [NotInFile]
    public IReadOnlyList<GrammarEntry> Buildings { get; init; } = [];

    public BuildingEntry? EntryOf(string? uri) => Buildings.FirstOrDefault(building => building.Uri == uri) is { } found
        ? new BuildingEntry(found.Uri) { Building = found, Attributes = Attributes, Yard = YardKind.None }
        : null;
}

/// <summary>A file in <c>config/settlements/</c>: a kind of settlement, or changes to some.</summary>
internal sealed record SettlementType
{
    [NotInFile]
    public string Name { get; init; } = "";

    /// <summary>The types that this file changes. Such a file is no type of its own.</summary>
    public IReadOnlyList<string>? AddTo { get; init; }

    /// <summary>The grammars that those types lose.</summary>
    public IReadOnlyList<string>? Remove { get; init; }

    /// <summary>Single keys for their entries of these grammars.</summary>
    public IReadOnlyList<BuildingEntry>? Change { get; init; }

    /// <summary>Single keys for the types themselves.</summary>
    public SettlementType? Set { get; init; }

    /// <summary>As the file has it; null for the first kind.</summary>
    [Key("layout")]
    public string? LayoutName { get; init; }

    [NotInFile]
    public LayoutTraits Traits { get; init; } = new("");

    /// <summary>Its share of the settlements that generate by themselves; 0 for none.</summary>
    public double Weight { get; init; }

    /// <summary>It is tried at one in so many of the sites that villages leave free; 0 for none.</summary>
    public double Rarity { get; init; }

    public SiteConditions? Site { get; init; }

    /// <summary>Patterns for its name, in which <c>{name}</c> is the one that its style gives.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>The type to try where this one does not fit.</summary>
    public string? Fallback { get; init; }

    public int MinBuildings { get; init; } = 1;

    public int MaxBuildings { get; init; } = 8;

    /// <summary>The farthest that anything lies from the square.</summary>
    public int Reach { get; init; } = 64;

    /// <summary>Half the square's width; 0 for a clearing in its place.</summary>
    public int Square { get; init; } = 7;

    public int Roads { get; init; } = 3;

    public int RoadWidth { get; init; } = 3;

    public int LaneWidth { get; init; } = 2;

    /// <summary>From 0, houses in wide gardens on dirt lanes, to 1, houses wall to wall on paved streets.</summary>
    public double Density { get; init; } = 0.4;

    /// <summary>The most fields, pastures and orchards along its outer streets.</summary>
    public int Fields { get; init; }

    public bool Lamps { get; init; } = true;

    /// <summary>Its name stands beside each road in.</summary>
    public bool Signs { get; init; } = true;

    /// <summary>It gets one where there is open water.</summary>
    public bool Jetty { get; init; } = true;

    public WallSpec? Wall { get; init; }

    /// <summary>For the grid layout: how many lots lie along x and along z.</summary>
    public IReadOnlyList<int> Lots { get; init; } = [4, 4];

    public int HeightCap { get; init; } = 64;

    public IReadOnlyList<BuildingEntry> Buildings { get; init; } = [];

    /// <summary>Every grammar and schematic that it may build.</summary>
    public IEnumerable<GrammarEntry> Grammars => Buildings.Select(entry => entry.Building!).Concat(Wall?.Buildings ?? []);
}
