using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>A block state with a number, so that painting a box looks nothing up by name.</summary>
internal sealed class Material(MaterialTable table, int id, BlockState state)
{
    /// <summary>What marks are painted with. No block's code holds a space.</summary>
    public const string MarkCode = "gbbg: mark", FittingCode = "gbbg: fitting";

    private Material?[]? turned;
    private bool? canBeCarved;

    public int Id { get; } = id;

    public BlockState State { get; } = state;

    public bool IsAir { get; } = state.IsAir;

    public bool IsMark { get; } = state.Code is MarkCode or FittingCode;

    /// <summary>A voxel takes only a block's textures, so it cannot be a block that is more than that.</summary>
    public bool CanBeCarved =>
        canBeCarved ??= !IsMark && !HasCompanions && State.Entity is null && !table.Blocks.Traits(State).IsFluid;

    /// <summary>It takes more than one cell, as a door or a bed does.</summary>
    public bool HasCompanions { get; } = table.Blocks.Companions(state).Count > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Material Turned(Orientation orientation) => turned?[orientation.Index] ?? Turn(orientation);

    private Material Turn(Orientation orientation) =>
        (turned ??= new Material?[Orientation.Count])[orientation.Index] ??= table.Of(table.Blocks.Orient(State, orientation));
}

/// <summary>
/// The materials of a library's grammars. Thread-safe; the numbers depend on the order of use, so they never leave a derivation.
/// </summary>
internal sealed class MaterialTable(BlockCatalog blocks)
{
    private const int LongestCode = 256;

    private readonly ConcurrentDictionary<BlockState, Material> byState = new();
    private readonly ConcurrentDictionary<string, Material> byCode = new(StringComparer.Ordinal);
    private readonly Lock gate = new();
    private volatile Material[] byId = new Material[256];
    private volatile int count;

    public BlockCatalog Blocks { get; } = blocks;

    public CarvedCells Carved => field ??= new CarvedCells(this);

    public Recipes Recipes { get; } = new();

    public int Count => count;

    public Material this[int id] => byId[id];

    /// <summary>
    /// Whether text can be a block's URI: a path with at most one domain, and nothing that would break a line of output.
    /// </summary>
    public static bool IsCode(string code) => code.Length is > 0 and <= LongestCode && code[0] != ':' && code[^1] != ':'
        && code.AsSpan().Count(':') <= 1
        && !code.Any(c => char.IsWhiteSpace(c) || char.IsControl(c) || c is '{' or '}' or '"' or '*');

    /// <summary>An entity field for a value, or null if no field can hold it.</summary>
    public static object? FieldOf(Value value) => value.Kind switch
    {
        ValueKind.Number when double.IsInteger(value.Number) && Math.Abs(value.Number) <= int.MaxValue => (int)value.Number,
        ValueKind.Number => (float)value.Number,
        ValueKind.Bool => value.IsTrue,
        ValueKind.Text => value.Text,
        ValueKind.List when value.List.All(item => item.Kind != ValueKind.List) => Array.ConvertAll(value.List, FieldOf) switch
        {
            var items when items.All(item => item is int) => items.Cast<int>().ToArray(),
            var items when items.All(item => item is int or float) => Array.ConvertAll(value.List, item => (float)item.Number),
            var items when items.All(item => item is bool) => items.Cast<bool>().ToArray(),
            var items when items.All(item => item is string) => items.Cast<string>().ToArray(),
            _ => null,
        },
        _ => null,
    };

    public static Diagnostic NoField(Location at, ValueKind kind) => Problems.WrongType(
        at, "a number, a string, true or false, or a list of one of these",
        kind == ValueKind.List ? "a mixed or nested list" : kind.Describe());

    public Material Of(BlockState state)
    {
        if (byState.TryGetValue(state, out Material? known))
        {
            return known;
        }

        lock (gate)
        {
            return byState.GetOrAdd(state, Create);
        }
    }

    /// <summary>The material for a URI as an author wrote it, or null if the text is no URI.</summary>
    public Material? Resolve(string code, EntityData? fields = null)
    {
        if (fields is null && byCode.TryGetValue(code, out Material? known))
        {
            return known;
        }

        Material? material = IsCode(code) ? Of(Blocks.Resolve(code, fields)) : null;
        return material is not null && fields is null ? byCode.GetOrAdd(code, material) : material;
    }

    private Material Create(BlockState state)
    {
        var material = new Material(this, count, state);
        Material[] all = byId;
        Array.Resize(ref all, count < all.Length ? all.Length : 2 * count);
        all[count] = material;
        byId = all;
        count++;
        return material;
    }
}
