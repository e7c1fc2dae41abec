using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Text;
using GBBG.Mod.Chat;
using GBBG.Mod.Loading;

namespace GBBG.Mod.Editing;

/// <summary>Where a building goes.</summary>
/// <param name="Position">
/// A grammar's least corner or a prefab's pivot; with a viewer, the middle of the side that they see.
/// </param>
/// <param name="Viewer">The side on which someone stands who is to have the building in front of them.</param>
internal readonly record struct Placement(Int3 Position, Direction? Viewer = null)
{
    private const int Distance = 4;

    public static Placement InFrontOf(Int3 feet, Direction looking) =>
        new(feet + (looking.Step() * Distance) + Direction.Down.Step(), looking.Opposite());

    /// <summary>How far to move a box whose anchor is at (0, 0, 0).</summary>
    public Int3 OffsetOf(Box box)
    {
        if (Viewer is not { } side)
        {
            return Position;
        }

        var middle = new Int3((box.Min.X + box.Max.X) >> 1, 0, (box.Min.Z + box.Max.Z) >> 1);
        return Position - middle.With(side.Axis(), (side.IsPositive() ? box.Max : box.Min)[side.Axis()]);
    }
}

/// <summary>One building, as a command or another mod asked for it. Any thread may derive it.</summary>
/// <param name="Library">The content as it was when the order was given.</param>
/// <param name="Uri">The grammar's or the prefab's.</param>
/// <param name="Grammar">Null for a prefab.</param>
internal sealed record Order(Library Library, string Uri, Grammar? Grammar)
{
    /// <summary>Width, height and depth as seen from the front. A prefab has its own.</summary>
    public Int3 Size { get; init; }

    public Placement Placement { get; init; }

    public Direction Facing { get; init; } = Direction.South;

    public long Seed { get; init; }

    public Style? Style { get; init; }

    public IReadOnlyDictionary<string, Value> Attributes { get; init; } = new Dictionary<string, Value>();

    /// <summary>Empties the box above its lowest layer first.</summary>
    public bool Clear { get; init; }

    /// <summary>The grammar's scope in the world.</summary>
    public Box Scope
    {
        get
        {
            Box box = new BuildRequest(Size) { Facing = Facing }.Box;
            return box.Move(Placement.OffsetOf(box));
        }
    }

    /// <summary>The grammar of that name, or else the prefab.</summary>
    public static Order For(Library library, string name)
    {
        name = name.ToLowerInvariant();
        GrammarLibrary grammars = library.Content.Grammars;
        if (grammars.Find(name) is { } grammar)
        {
            return new Order(library, grammar.Uri, grammar);
        }

        if (grammars.CompilationOf(name) is { } broken)
        {
            throw broken.Diagnostics.FirstOrDefault(problem => problem.IsError) is { } error
                ? new RefusalException("grammar-broken", name, error.Headline)
                : new RefusalException("grammar-of-parts", name);
        }

        string? prefab =
            library.Prefabs.Uris.FirstOrDefault(uri => uri == name || uri.EndsWith(":" + name, StringComparison.Ordinal));
        IEnumerable<string> known = grammars.Grammars.Select(other => other.Uri).Concat(library.Prefabs.Uris);
        return prefab is not null
            ? new Order(library, prefab, null)
            : throw RefusalException.Unknown("unknown-grammar", name, known.SelectMany(uri => new[] { uri, uri.Split(':')[1] }));
    }

    /// <summary>Without a size, the middle of the range that the grammar is written for.</summary>
    public Order Sized(Int3? size) => (Grammar, size) switch
    {
        (null, null) => this,
        (null, _) => throw new RefusalException("prefab-has-size", Uri),
        (_, { X: < 1 } or { Y: < 1 } or { Z: < 1 }) => throw new RefusalException("bad-size"),
        (_, { } given) => this with { Size = given },
        ({ Sizes: { } sizes }, _) => this with { Size = sizes.Middle },
        _ => throw new RefusalException("needs-size", Uri),
    };

    public Order Styled(string? style) => this with { Style = Library.StyleCalled(style) };

    /// <summary>With the server's detail, unless the order names its own.</summary>
    public Order In(Detail detail) => Attributes.ContainsKey(LifeSettings.DetailAttribute) ? this
        : this with { Attributes = new Dictionary<string, Value>(Attributes) { [LifeSettings.DetailAttribute] = detail.Word() } };

    /// <summary>Sets an attribute that the grammar has to a value of its type.</summary>
    public Order With(string name, string text)
    {
        IReadOnlyList<AttributeInfo> known = [.. (Grammar?.Attributes ?? []).Where(attribute => !attribute.IsPrivate)];
        AttributeInfo attribute = known.FirstOrDefault(other => other.Name == name)
            ?? known.FirstOrDefault(other => other.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw RefusalException.Unknown("unknown-option", name, known.Select(other => other.Name));
        Value value = attribute.Type == ValueKind.Text ? text.Trim('"') : Value.Parse(text);
        return value.Kind.Fits(attribute.Type) || attribute.Type == ValueKind.List
            ? this with { Attributes = new Dictionary<string, Value>(Attributes) { [attribute.Name] = value } }
            : throw new RefusalException("bad-attribute", attribute.Name, attribute.Type.Describe(), text);
    }

    /// <summary>The blocks in their place in the world, and the building's box.</summary>
    /// <param name="terrain">Gives the ground, the stone and the climate. Without it the ground is level.</param>
    /// <param name="cancellation">Ends a long derivation.</param>
    public (Structure Structure, Box Box) Derive(LoadedTerrain? terrain, CancellationToken cancellation)
    {
        (Structure structure, Box box) = Grammar is null ? PlacePrefab() : (Build(Grammar, terrain, cancellation), Scope);
        if (!Clear)
        {
            return (structure, box);
        }

        var cleared = new StructureBuilder();
        cleared.Fill(box.WithRange(1, Placement.Position.Y + 1, box.End.Y), BlockState.Air);
        cleared.Add(structure);
        return (cleared.Build().With(structure.Marks, structure.Creatures), box);
    }

    private (Structure, Box) PlacePrefab()
    {
        List<Diagnostic> problems = [];
        Structure prefab = Library.Prefabs.Find(Uri, problems) ?? throw new DiagnosticException(problems.First(p => p.IsError));
        prefab = prefab.Turn(Orientation.Facing(Facing), Library.Catalog);
        prefab = prefab.Move(Placement.OffsetOf(prefab.Bounds));
        return (prefab, prefab.Bounds);
    }

    private Structure Build(Grammar grammar, LoadedTerrain? terrain, CancellationToken cancellation)
    {
        Int3 origin = Scope.Min;
        PlanningContext? site =
            terrain is null ? null
                : PlanningContext.Choose(Library.Content, terrain, new SettlementRequest(origin.X, origin.Z, Seed));
        var request = new BuildRequest(Size)
        {
            Origin = origin,
            Facing = Facing,
            Seed = Seed,
            Attributes = Attributes,
            Ground = (x, z) => terrain?.TopAt(x, z) ?? origin.Y,
            Cancellation = cancellation,
        };
        return Builder.Build(grammar, request.InStyle(Style, site is null ? null : (site.Rock, site.Climate)));
    }
}
