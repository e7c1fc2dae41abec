using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Mod.Life;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.Common.Entities;

namespace GBBG.Mod.Diagnosis;

/// <summary>
/// Spawns one creature of each kind and makes a claim, asks the game about them, and takes them back in the same tick.
/// </summary>
internal sealed class LifeProbe(ModContext context, Findings findings)
{
    private const string Id = "doctor";

    private readonly HashSet<string> tried = [];

    public int Traders { get; private set; }

    public int Others { get; private set; }

    public void Examine(Creature creature)
    {
        if (!tried.Add(creature.Code))
        {
            return;
        }

        Species species = context.Content.Life.SpeciesOf(creature.Code);
        creature = creature with { Generation = creature.Generation ?? species.Generation };
        context.Spawner.Spawn(Id, [creature]);
        Entity? entity = context.Spawner.Of(Id).FirstOrDefault();
        string? fault = entity is null ? "deep-creature-missing"
            : entity.Pose() is var pose && Creature.CellOf(pose.X, pose.Y, pose.Z) != creature.At ? "deep-creature-moved"
            : creature.Generation is { } tame && entity.WatchedAttributes.TryGetInt(Spawner.GenerationKey) != tame
            ? "deep-creature-wild"
            : null;
        context.Spawner.Of(Id).ForEach(context.Spawner.Despawn);
        if (fault is not null)
        {
            findings.Fault(creature.Code, fault, creature.Code);
            return;
        }

        findings.Note("deep-creature", creature.Code, entity!.GetType().Name);
        (Traders, Others) = species.Role == CreatureRole.Trader ? (Traders + 1, Others) : (Traders, Others + 1);
    }

    /// <summary>Whether a claim covers just its box, and can be removed.</summary>
    public bool ClaimsWork(Box box)
    {
        ILandClaimAPI claims = context.Api.World.Claims;
        bool Covers(Int3 cell) => claims.Get(cell.ToBlockPos())?.Any(claim => Deeds.IsOf(claim, Id)) == true;
        LandClaim deed = Deeds.For(Id, "GBBG", [box]);
        claims.Add(deed);
        bool isExact = Covers(box.Min) && Covers(box.Max) && !Covers(box.End);
        return claims.Remove(deed) && isExact && !Covers(box.Min);
    }
}
