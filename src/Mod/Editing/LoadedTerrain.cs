using System.Text.RegularExpressions;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Terrain;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Climate = GBBG.Core.Settlements.Terrain.Climate;

namespace GBBG.Mod.Editing;

/// <summary>What a block is to someone who looks for the ground.</summary>
internal enum Nature { Empty, Ground, Trunk, Leaves, Growth, Built }

/// <summary>A copy of the land in the loaded chunks, taken on the main thread so that a planner can use it on another.</summary>
internal sealed partial class LoadedTerrain(ModContext context) : ITerrain
{
    private const int Side = 32, RockDepth = 32;

    // Fences, torches and ladders let the rain through, and are somebody's work all the same.
    private const int AboveRain = 2;
    private const string CommonRock = "granite";
    private readonly IBlockAccessor blocks = context.Api.World.BlockAccessor;
    private readonly Dictionary<(int X, int Z), Patch> patches = [];
    private readonly Dictionary<int, Nature> natures = [];

    public int SeaLevel { get; } = context.Api.World.SeaLevel;

    public int MaxHeight { get; } = context.WorldBox.End.Y;

    /// <summary>Null also where someone has built, or where the requester may not: a settlement goes round such land.</summary>
    public TerrainColumn? At(int x, int z) => SpotAt(x, z) is { IsFree: true } spot ? spot.Column : null;

    public string? CoverAt(int x, int z) => SpotAt(x, z)?.Cover is { } cover ? GameBlock.CodeOf(cover) : null;

    /// <summary>The y of the top block that can carry a building, whoever made it.</summary>
    public int? TopAt(int x, int z) => SpotAt(x, z)?.Column.Ground;

    public Climate ClimateAt(int x, int z) => patches.GetValueOrDefault((x >> 5, z >> 5))?.Climate ?? new Climate(10, 0.5);

    public string RockAt(int x, int z) => patches.GetValueOrDefault((x >> 5, z >> 5))?.Rock ?? CommonRock;

    /// <summary>Reads every loaded column of the area, from its top down.</summary>
    public async Task Survey(Job job, Box area)
    {
        var protection = new Protection(context.Api.World, job.Requester.Player);
        area = area.Intersect(context.WorldBox);
        Int3[] corners =
            [.. Box.Between(new(area.Min.X >> 5, 0, area.Min.Z >> 5), new(area.Max.X >> 5, 0, area.Max.Z >> 5)).Cells()];
        for (int i = 0; i < corners.Length && !area.IsEmpty; i++)
        {
            await job.Pause();
            job.Cancellation.ThrowIfCancellationRequested();
            job.Report("progress-surveying", i, corners.Length);
            if (blocks.GetChunkAtBlockPos((corners[i] * Side).ToBlockPos()) is not null)
            {
                SurveyPatch(area.Intersect(Box.At(corners[i] * Side, new Int3(Side, MaxHeight, Side))), protection);
            }
        }
    }

    /// <summary>Null where the chunk is not loaded.</summary>
    public Nature? NatureAt(Int3 position) =>
        blocks.GetChunkAtBlockPos(position.ToBlockPos()) is null ? null : NatureOf(SolidAt(position));

    private static int IndexOf(int x, int z) => ((z & (Side - 1)) * Side) + (x & (Side - 1));

    private Spot? SpotAt(int x, int z) => patches.GetValueOrDefault((x >> 5, z >> 5))?.Spots[IndexOf(x, z)];

    private Block SolidAt(Int3 position) => blocks.GetBlock(position.ToBlockPos(), BlockLayersAccess.Solid);

    private void SurveyPatch(Box part, Protection protection)
    {
        var spots = new Spot?[Side * Side];
        foreach (Int3 top in part.WithRange(1, part.Max.Y, part.End.Y).Cells())
        {
            int y = Math.Min(top.Y, blocks.GetRainMapHeightAt(top.X, top.Z) + AboveRain);
            spots[IndexOf(top.X, top.Z)] = Sound(top with { Y = y }, protection);
        }

        Int3 sample = part.Min with { Y = spots[IndexOf(part.Min.X, part.Min.Z)]!.Value.Column.Ground };
        ClimateCondition? climate = blocks.GetClimateAt(sample.ToBlockPos(), EnumGetClimateMode.WorldGenValues);
        patches[(sample.X >> 5, sample.Z >> 5)] =
            new Patch(spots, climate is null ? null : new Climate(climate.Temperature, climate.Rainfall), RockUnder(sample));
    }

    private Spot Sound(Int3 position, Protection protection)
    {
        int water = 0;
        while (position.Y > 0 && NatureOf(SolidAt(position)) is not (Nature.Ground or Nature.Built))
        {
            water = water == 0 && blocks.GetBlock(position.ToBlockPos(), BlockLayersAccess.Fluid).Id != 0 ? position.Y : water;
            position += Direction.Down.Step();
        }

        Block top = SolidAt(position);
        bool isFree = NatureOf(top) == Nature.Ground && protection.AccessAt(position) == EnumWorldAccessResponse.Granted;
        return new Spot(new TerrainColumn(position.Y, water), top, isFree);
    }

    private string? RockUnder(Int3 ground) => Enumerable.Range(0, Math.Min(RockDepth, ground.Y + 1))
        .Select(depth => GameBlock.CodeOf(SolidAt(ground with { Y = ground.Y - depth })))
        .FirstOrDefault(code => code.StartsWith("game:rock-", StringComparison.Ordinal))?["game:rock-".Length..];

    private Nature NatureOf(Block block) =>
        natures.TryGetValue(block.Id, out Nature known) ? known : natures[block.Id] = block switch
        {
            { Id: 0 } => Nature.Empty,
            _ when Trunks().IsMatch(GameBlock.CodeOf(block)) => Nature.Trunk,
            { BlockMaterial: EnumBlockMaterial.Leaves } => Nature.Leaves,
            _ when Rocks().IsMatch(GameBlock.CodeOf(block)) => Nature.Ground,
            { BlockMaterial: EnumBlockMaterial.Plant or EnumBlockMaterial.Snow } => Nature.Growth,
            _ when Litter().IsMatch(GameBlock.CodeOf(block)) => Nature.Growth,
            { EntityClass: not null } => Nature.Built,
            _ when Earthworks().IsMatch(GameBlock.CodeOf(block)) => Nature.Built,
            { BlockMaterial: EnumBlockMaterial.Soil or EnumBlockMaterial.Gravel or EnumBlockMaterial.Sand or EnumBlockMaterial.Ore } =>
                Nature.Ground,
            _ => Nature.Built,
        };

    [GeneratedRegex(":(log|logsection|lognarrow|bamboo)-(grown|resin)|:ferntree-")]
    private static partial Regex Trunks();

    [GeneratedRegex(":(rock-|crackedrock-|glacierice|snowblock|rawclay-|peat-)")]
    private static partial Regex Rocks();

    [GeneratedRegex(":(loose|tallgrass-|flower-|snowlayer-|seashell-|termitemound-)")]
    private static partial Regex Litter();

    [GeneratedRegex(":(stonepath|(dry)?packeddirt|cob-|rammed-|mudbrick)")]
    private static partial Regex Earthworks();

    private readonly record struct Spot(TerrainColumn Column, Block Cover, bool IsFree);

    private sealed record Patch(Spot?[] Spots, Climate? Climate, string? Rock);
}
