using GBBG.Core.Geometry;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;

namespace GBBG.Mod.Life;

/// <summary>A settlement's land claim, as the game knows it. Like a trader's camp, it lets everyone through its doors.</summary>
internal static class Deeds
{
    // That of the game's own camps: only an admin in creative mode is above it.
    private const int ProtectionLevel = 10;

    public static LandClaim For(string id, string name, IEnumerable<Box> areas)
    {
        var claim = new LandClaim
        {
            Areas = [.. areas.Select(box => new Cuboidi(box.Min.X, box.Min.Y, box.Min.Z, box.End.X, box.End.Y, box.End.Z))],
            ProtectionLevel = ProtectionLevel,
            LastKnownOwnerName = name,
            Description = name + SuffixOf(id),
            AllowUseEveryone = false,
        };

        // By name, because it is new in 1.22, and the mod is also built and tested against the API of 1.21.
        typeof(LandClaim).GetField("AllowTraverseEveryone")?.SetValue(claim, true);
        return claim;
    }

    public static bool IsOf(LandClaim claim, string? id) => id is not null && claim.OwnedByPlayerUid is null
        && claim.Description?.EndsWith(SuffixOf(id), StringComparison.Ordinal) == true;

    public static bool IsOurs(LandClaim claim) =>
        claim.OwnedByPlayerUid is null && claim.Description?.Contains(SuffixOf("")[..^1], StringComparison.Ordinal) == true;

    /// <param name="claims">The world's.</param>
    /// <param name="id">The settlement's.</param>
    /// <param name="area">Any of the claim's boxes.</param>
    public static LandClaim? Find(this ILandClaimAPI claims, string id, Box area) =>
        claims.Get(area.Min.ToBlockPos())?.FirstOrDefault(claim => IsOf(claim, id));

    private static string SuffixOf(string id) => $" (gbbg {id})";
}
