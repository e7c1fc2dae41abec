using System.Reflection;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;

namespace GBBG.Mod.Worldgen.Guards;

/// <summary>
/// The link to the game's system by which generators avoid structures: it is asked for story sites, and told to keep caves,
/// ponds, hot springs, rivulets and wild creatures off villages. Its types are in VSEssentials, which the mod does not reference.
/// </summary>
internal sealed class StructureProvider
{
    public const string GameSystem = "Vintagestory.ServerMods.ModSystemWorldGenStructures";
    private const string Categories = "Vintagestory.ServerMods.ModStdWorldGen";
    private const int AnyCategory = -1;

    // The generators that get this answer only test it against null.
    private static readonly GeneratedStructure Blocked =
        new() { Code = RegionStructures.CodePrefix, Location = new Cuboidi(0, 0, 0, 0, 0, 0) };

    private readonly System.Func<int, int, int, object?>? findStructure;
    private readonly int caves, ponds, rivulets, hotSprings, creatures;

    public StructureProvider(ModContext context)
    {
        try
        {
            ModSystem system = context.Api.ModLoader.GetModSystem(GameSystem)
                ?? throw new MissingMemberException("it is not loaded");
            findStructure = MethodOf(system, "GetIntersectingStructure")
                .CreateDelegate<System.Func<int, int, int, object?>>(system);
            Type categories = system.GetType().Assembly.GetType(Categories, throwOnError: true)!;
            caves = CategoryOf(categories, "CavesHashCode");
            ponds = CategoryOf(categories, "PondsHashCode");
            rivulets = CategoryOf(categories, "RivuletsHashCode");
            hotSprings = CategoryOf(categories, "HotSpringsHashCode");
            creatures = CategoryOf(categories, "CreaturesHashCode");
            MethodInfo register = MethodOf(system, "RegisterProvider");
            register.Invoke(system, [Adapter.Of(register.GetParameters()[0].ParameterType, this)]);
        }
        catch (Exception error)
        {
            Fault = error.GetBaseException().Message;
            context.Log.Warning(
                $"Could not join {GameSystem}: {Fault}. Villages still generate, but may meet ponds, caves and story sites.");
        }
    }

    /// <summary>Why the link could not be made; null if it was.</summary>
    public string? Fault { get; }

    public bool IsStorySite(int x, int z) => findStructure?.Invoke(x, z, AnyCategory) is not null;

    /// <summary>
    /// The game's question. A cave stays in the column that asks, while water and herds spread into its neighbours. Ruins are
    /// kept off by <see cref="RegionStructures"/> instead: their generator takes any answer from here for a story site,
    /// and fails on it.
    /// </summary>
    public GeneratedStructure? GetBlockingStructureAt(int x, int z, int category)
    {
        bool blocked = category == caves ? Keepout.IsCaveless(x, z)
            : (category == ponds || category == rivulets || category == hotSprings || category == creatures)
                && Keepout.IsNearColumnOf(Keepout.Current, x, z, rings: 1, orRoad: category != creatures);
        return blocked ? Blocked : null;
    }

    private static MethodInfo MethodOf(ModSystem system, string name) =>
        system.GetType().GetMethod(name) ?? throw new MissingMethodException($"it has no method {name}");

    private static int CategoryOf(Type categories, string name) =>
        categories.GetField(name)?.GetValue(null) as int? ?? throw new MissingFieldException($"{Categories} has no field {name}");
}
