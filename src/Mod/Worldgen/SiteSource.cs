using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.World;
using GBBG.Mod.Config;
using Vintagestory.API.Server;

namespace GBBG.Mod.Worldgen;

/// <summary>Tells the <see cref="SitePicker"/> of this world, and of the config and the content as they are now.</summary>
internal sealed class SiteSource
{
    private readonly ModContext context;
    private readonly WorldShape world;
    private readonly bool worldWantsVillages;

    /// <param name="hasSurvey">Whether the land of this type of world can be known before it generates.</param>
    public SiteSource(ModContext context, Func<int, int, bool> isStorySite, bool hasSurvey = true)
    {
        this.context = context;
        IWorldManagerAPI map = context.Api.WorldManager;
        Int3 spawn = map.SaveGame.DefaultSpawn is { } moved
            ? new Int3(moved.x, 0, moved.z)
            : new Int3(map.MapSizeX / 2, 0, map.MapSizeZ / 2);
        Box bounds = new Box(Int3.Zero, new Int3(map.MapSizeX, map.MapSizeY, map.MapSizeZ))
            .Grow(new Int3(-SiteGrid.RegionMargin, 0, -SiteGrid.RegionMargin));
        worldWantsVillages = context.WorldAllows(WorldSettings.VillagesSetting);
        world = new WorldShape(map.Seed, spawn, bounds)
        {
            SpacingFactor = context.SpacingFactor(),
            AllowsRoads = hasSurvey && context.WorldAllows(WorldSettings.RoadsSetting),
            IsStorySite = isStorySite,
        };
    }

    public bool VillagesAreOn => worldWantsVillages && context.Config.Villages;

    public bool RoadsAreOn => VillagesAreOn && Picker.HasRoads;

    private SitePicker Picker => new(world, context.Config, context.Content);

    /// <inheritdoc cref="SitePicker.In"/>
    public IReadOnlyList<VillageSite> In((int X, int Z) region) => VillagesAreOn ? Picker.In(region) : [];

    /// <inheritdoc cref="SitePicker.PlacesIn"/>
    public IReadOnlyList<VillageSite> PlacesIn((int X, int Z) region) => VillagesAreOn ? Picker.PlacesIn(region) : [];
}
