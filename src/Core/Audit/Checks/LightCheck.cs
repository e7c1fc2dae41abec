using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Audit.Checks;

/// <summary>Rule 20: rooms and pens are too bright for drifters, by lights that do not burn out.</summary>
internal sealed class LightCheck
{
    private readonly Scene scene;
    private readonly LightField light;

    public LightCheck(Scene scene)
    {
        (this.scene, light) = (scene, new LightField(scene.Blocks.Bounds, cell => scene[cell].Traits));
        scene.Blocks.Find(block => block.Traits.LastingLight > 0)
            .ForEach(lamp => light.Shine(lamp, scene[lamp].Traits.LastingLight));
    }

    public IEnumerable<Breach> Rooms(Plot plot, Walker walker) =>
        Run(Places.Squares(scene.Standing(plot, walker).Where(place => scene.IsWalledIn(plot, place))), "room");

    /// <param name="what">What the places make up.</param>
    public IEnumerable<Breach> Run(IEnumerable<Int3> places, string what) => places
        .Select(place => LightField.LetsThrough(scene[place].Traits) ? place : place + Direction.Up.Step())
        .Where(cell => LightField.LetsThrough(scene[cell].Traits) && light[cell] < LightField.Safe).Take(1)
        .Select(cell => new Breach(
            Fault.Dark, cell,
            $"the {what} has block light below {LightField.Safe} here; add a lamp, a lantern or a torch holder"));
}
