using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using HarmonyLib;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;

namespace GBBG.Mod.Worldgen.Guards;

/// <summary>
/// Keeps generated trees and plants out of villages; saplings grow as ever. The game has a flag and an interface for this, but
/// the flag alone does nothing, and the interface inverts its test for plants.
/// </summary>
[SuppressMessage("Naming", "CA1707", Justification = "Harmony passes arguments to parameters that are named by position.")]
internal sealed class PlantPatches : IDisposable
{
    private const string Generator = "Vintagestory.ServerMods.GenVegetationAndPatches";
    private const string Trees = "Vintagestory.ServerMods.TreeGen", Plants = "Vintagestory.ServerMods.NoObf.BlockPatch";

    private const string Survival = "Vintagestory.GameContent.SurvivalCoreSystem";
    private const string Bamboo = "Vintagestory.GameContent.BlockBamboo", Ferns = "Vintagestory.GameContent.BlockFernTree";

    // A stand of fern trees wanders: up to five steps of four blocks, and then the fronds.
    private const int FernStandRadius = 22;

    private static readonly ActionBoolReturn<int, int> IsClaimed = (x, z) => Keepout.IsNearClaim(x, z, 0);

    private readonly ModContext context;
    private readonly List<(string Name, string? Fault)> outcomes = [];
    private Harmony? harmony;

    public PlantPatches(ModContext context)
    {
        this.context = context;
        Type[] tree = [typeof(IBlockAccessor), typeof(BlockPos), typeof(TreeGenParams), typeof(IRandom)];
        Apply(Generator, Trees, "GrowTree", nameof(BeforeTree), tree);
        Apply(Survival, Bamboo, "GrowTree", nameof(BeforeTree), tree);
        Apply(Survival, Ferns, "GrowTree", nameof(BeforeFerns), tree);
        Apply(Generator, Plants, "Generate", nameof(BeforePlants),
        [
            typeof(IBlockAccessor), typeof(IRandom), typeof(int), typeof(int), typeof(int), typeof(int),
            typeof(ActionBoolReturn<int, int>),
        ]);
    }

    /// <summary>Each patch, with the reason if it could not be applied.</summary>
    public IReadOnlyList<(string Name, string? Fault)> Outcomes => outcomes;

    public bool AllApplied => outcomes.TrueForAll(outcome => outcome.Fault is null);

    public void Dispose() => harmony?.UnpatchAll(harmony.Id);

    private static bool BeforeTree(IBlockAccessor __0, BlockPos __1) =>
        __0 is not IWorldGenBlockAccessor || !Keepout.IsNearClaim(__1.X, __1.Z, Keepout.CrownRadius);

    private static bool BeforeFerns(IBlockAccessor __0, BlockPos __1) =>
        __0 is not IWorldGenBlockAccessor || !Keepout.IsNearClaim(__1.X, __1.Z, FernStandRadius);

    // A patch scatters its plants, and asks its last argument about each of them.
    private static void BeforePlants(IBlockAccessor __0, ref ActionBoolReturn<int, int>? __6)
    {
        if (__0 is IWorldGenBlockAccessor && Keepout.Current.Length > 0)
        {
            __6 = __6 is null ? IsClaimed : OrClaimed(__6);
        }
    }

    private static ActionBoolReturn<int, int> OrClaimed(ActionBoolReturn<int, int> skips) =>
        (x, z) => IsClaimed(x, z) || skips(x, z);

    // A type is looked for in the assembly of a mod system that ships with it.
    private void Apply(string system, string typeName, string methodName, string prefix, Type[] parameters)
    {
        string name = $"{typeName[(typeName.LastIndexOf('.') + 1)..]}.{methodName}";
        try
        {
            Assembly? game = context.Api.ModLoader.GetModSystem(system)?.GetType().Assembly;
            MethodInfo original = game?.GetType(typeName)?.GetMethod(methodName, parameters)
                ?? throw new MissingMethodException("this game has no such method");
            harmony ??= new Harmony("gbbg");
            harmony.Patch(original, new HarmonyMethod(typeof(PlantPatches), prefix));
            outcomes.Add((name, null));
        }
        catch (Exception error)
        {
            string fault = error.GetBaseException().Message;
            outcomes.Add((name, fault));
            context.Log.Warning(
                $"Could not patch {name}: {fault}. Villages still generate; what grows in them is cleared afterwards.");
        }
    }
}
