using System.Numerics;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Meshing.Models;

/// <summary>The gear of farms and trades.</summary>
internal static class WorkshopModels
{
    private const int LongestSail = 10;
    private static readonly Material Staves = Looks.Wood.Shade(1.15f).With(Surface.Boards);
    private static readonly Material Sailcloth = Material.Of(0xE4DAC0, Surface.Cloth);

    /// <summary>The model of a kind of block that has its own, whatever its form.</summary>
    public static Action<ModelBuilder, Subject>? Of(string kind) => kind switch
    {
        "barrel" or "churn" => (model, _) => Barrel(model),
        "woodbucket" => (model, _) => Bucket(model),
        "anvil" or "anvilpart" => (model, _) => Anvil(model),
        "clutter" => ClutterModels.Draw,
        "quern" => Quern,
        "forge" => Forge,
        "trough" => Trough,
        "henbox" => (model, _) => Basin(model, Staves, Looks.Straw, 3, 3, 4),
        "clayoven" or "stove" or "bloomerybase" => Oven,
        "firewoodpile" => (model, _) => Firewood(model),
        "fruitpress" => (model, _) => Press(model),
        "windmillrotor" => Rotor,
        _ => null,
    };

    private static void Barrel(ModelBuilder model)
    {
        model.Drum(Staves, Staves, 0, 7.5f, 6, 7.2f);
        model.Drum(Staves, Staves.Shade(1.25f), 7.5f, 15, 7.2f, 6);
        model.Drum(Looks.Iron, Looks.Iron, 3, 4, 6.8f, 6.95f);
        model.Drum(Looks.Iron, Looks.Iron, 11, 12, 6.95f, 6.8f);
    }

    public static void Bucket(ModelBuilder model)
    {
        model.Drum(Staves, Staves.Shade(0.3f), 0, 8, 4, 5);
        model.Drum(Looks.Iron, Looks.Iron, 5.5f, 6.5f, 4.9f, 5.1f);
    }

    public static void Anvil(ModelBuilder model)
    {
        model.Box(Looks.Iron, 4, 0, 4, 12, 2.5f, 12);
        model.Post(Looks.Iron, 4, 2.5f, 6);
        model.Box(Looks.Iron.Shade(1.8f), 1, 6, 5, 15, 10, 11);
    }

    private static void Quern(ModelBuilder model, Subject block)
    {
        model.Drum(block.Material, block.Material, 0, 7, 8, 8);
        model.Drum(block.Material.Shade(1.2f), block.Material.Shade(1.2f), 7, 11, 6.5f, 6.5f);
        model.Box(Looks.Wood, 11, 11, 7.5f, 12, 15, 8.5f);
    }

    private static void Forge(ModelBuilder model, Subject block) =>
        Basin(model, block.Material.With(Surface.Cobble), Looks.Soot, 0.5f, 0.5f, 14);

    // A trough runs along z. The halves of a large one meet.
    private static void Trough(ModelBuilder model, Subject block) =>
        Basin(model, block.Material, Looks.Straw, block.Has("large") ? 2 : 4, 0, block.Traits.Height * 15);

    private static void Basin(ModelBuilder model, Material rim, Material content, float x, float z, float top)
    {
        const float Wall = 1.5f;
        model.Box(rim, x, 0, z, x + Wall, top, 16 - z);
        model.Box(rim, 16 - x - Wall, 0, z, 16 - x, top, 16 - z);
        model.Box(rim, x + Wall, 0, z, 16 - x - Wall, top, z + Wall);
        model.Box(rim, x + Wall, 0, 16 - z - Wall, 16 - x - Wall, top, 16 - z);
        model.Box(content, x + Wall, 0, z + Wall, 16 - x - Wall, top - Wall, 16 - z - Wall);
    }

    private static void Oven(ModelBuilder model, Subject block)
    {
        model.Post(block.Material, 15, 0, 10);
        model.Post(block.Material, 11, 10, 14);
        model.Box(Looks.Soot, 4.5f, 2, 15.5f, 11.5f, 8, 15.7f);
    }

    private static void Firewood(ModelBuilder model)
    {
        Material bark = Looks.Wood.Shade(0.6f), end = Material.Of(0xC4A068);
        for (int log = 0; log < 12; log++)
        {
            float x = log % 4 * 4, y = log / 4 * 3.5f, z = log * 5 % 3 * 0.6f;
            model.Box(side => side.Axis() == model.Turn.Front.Axis() ? end : bark, x + 0.3f, y, z, x + 3.7f, y + 3.2f, 14.5f + z);
        }
    }

    private static void Press(ModelBuilder model)
    {
        model.Drum(Staves, Staves.Shade(0.5f), 0, 9, 5.5f, 5.5f);
        model.Box(Looks.Wood, 0, 0, 6.5f, 2, 16, 9.5f);
        model.Box(Looks.Wood, 14, 0, 6.5f, 16, 16, 9.5f);
        model.Box(Looks.Wood, 2, 13, 6.5f, 14, 16, 9.5f);
        model.Post(Looks.Iron, 1.5f, 9, 13);
    }

    // The axle comes from z = 0. A bare rotor has only the stubs of its arms.
    private static void Rotor(ModelBuilder model, Subject block)
    {
        int sails = block.State.Entity?["sailLength"] is int length ? Math.Clamp(length, 0, LongestSail) : 0;
        float tip = 16 + (16 * sails);
        Orientation facing = model.Turn;
        model.Box(Looks.Wood, 6, 6, 0, 10, 10, 12);
        for (int arm = 0; arm < 4; arm++)
        {
            model.Turn = facing * Orientation.Turn(2, arm);
            model.Box(Looks.Wood, 7, 10, 8, 9, tip, 10);
            for (float y = 16; y < tip; y += 16)
            {
                model.Sheet(
                    Sailcloth, new Vector3(9, y, 9), new Vector3(23, y, 9), new Vector3(23, y + 16, 9),
                    new Vector3(9, y + 16, 9));
                model.Box(Looks.Wood, 9, y + 15, 8.5f, 23.5f, y + 16, 9.5f);
            }
        }
    }
}
