using System.Globalization;
using System.Numerics;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Meshing.Models;

/// <summary>Grass, flowers and crops, as tufts of thin blades.</summary>
internal static class PlantModels
{
    private static readonly Material Green = Material.Of(0x6F9A3E), Ripe = Material.Of(0xD2B25A);

    public static void Plant(ModelBuilder model, Subject block)
    {
        var rng = new Rng(Rng.Mix(0, block.State.Code));
        switch (block.Kind)
        {
            case "fire":
                LightModels.Fire(model);
                break;
            case "crop" or "deadcrop":
                Crop(model, block, ref rng);
                break;
            case "flower" or "herb":
                Flowers(model, block, ref rng);
                break;
            case "wildvine" or "wildvinestatic" or "hanginglichen" or "spiderweb":
                for (int strand = 0; strand < 5; strand++)
                {
                    // A vine faces its wall.
                    (float x, float z) =
                        (strand * 3.2f, block.Kind.StartsWith("wildvine", StringComparison.Ordinal) ? 15.5f : 0.5f);
                    model.Sheet(block.Material, new(x, 16, z), new(x + 3, 16, z), new(x + 1.5f, rng.Between(-4, 6), z));
                }

                break;
            case "waterlily":
                model.Drum(Green, Green, -2, -1.6f, 6, 6);
                break;
            case "mushroom":
                model.Post(Material.Of(0xE0D6BE), 1.5f, 0, 3);
                model.Drum(block.Material, block.Material, 3, 5, 3, 1.2f);
                break;
            case "fruitingbush" or "fruittree" or "sapling":
                model.Drum(block.Material, block.Material, 0, 7, 3, 7.5f);
                model.Drum(block.Material, block.Material, 7, 13, 7.5f, 4);
                break;
            default:
                float height = block.Kind is "tallplant" or "tallfern" ? 20 : block.Has("tall")
                    ? 12
                    : block.Has("veryshort") ? 4 : 8;
                for (int blade = 0; blade < 9; blade++)
                {
                    Blade(model, block.Kind == "tallgrass" ? Green : block.Material.With(Surface.Plain), Spot(ref rng), height,
                        ref rng);
                }

                break;
        }
    }

    private static void Crop(ModelBuilder model, Subject block, ref Rng rng)
    {
        float growth = int.TryParse(block.Words[^1], CultureInfo.InvariantCulture, out int stage)
            ? Math.Min(1, (stage + 1) / 9f)
            : 0.6f;
        if (block.Has("cabbage"))
        {
            Material leaf = Material.Of(0x8FB86A);
            model.Drum(leaf.Shade(0.6f), leaf.Shade(0.7f), -1, 3 * growth, 2, 7 * growth);
            model.Drum(leaf, leaf, 3 * growth, 7 * growth, 4.5f * growth, 2.5f * growth);
            return;
        }

        bool grain = block.Words is [_, "spelt" or "rye" or "rice" or "flax" or "amaranth" or "sunflower", ..];
        Material stalk = block.Kind == "deadcrop" || (grain && growth > 0.75f) ? Ripe : Green.Shade(grain ? 1.25f : 0.85f);
        for (int i = 0; i < 18; i++)
        {
            Blade(model, stalk, new Vector3(2 + (i % 6 * 2.4f), -1, 3 + (i / 6 * 5)), growth * (grain ? 17 : 11), ref rng);
        }
    }

    private static void Flowers(ModelBuilder model, Subject block, ref Rng rng)
    {
        for (int i = 0; i < 5; i++)
        {
            Vector3 tip = Blade(model, Green, Spot(ref rng), block.Has("lupine") ? 14 : 9, ref rng);
            model.Box(
                block.Material.With(Surface.Plain), tip.X - 1.1f, tip.Y - 1.6f, tip.Z - 1.1f, tip.X + 1.1f, tip.Y, tip.Z + 1.1f);
        }
    }

    private static Vector3 Spot(ref Rng rng) => new(rng.Between(3, 13), 0, rng.Between(3, 13));

    // A leaning blade, which gives its tip.
    private static Vector3 Blade(ModelBuilder model, Material material, Vector3 root, float height, ref Rng rng)
    {
        (float sin, float cos) = float.SinCosPi((float)rng.Fraction());
        Vector3 half = new Vector3(cos, 0, sin) * 1.3f;
        Vector3 tip = root
            + new Vector3(rng.Between(-2, 2), height * (0.7f + (0.3f * (float)rng.Fraction())), rng.Between(-2, 2));
        model.Sheet(material.Shade(0.9f + (0.2f * rng.Below(3))), root - half, root + half, tip);
        return tip;
    }
}
