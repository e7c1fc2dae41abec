namespace GBBG.Cli.Meshing.Models;

/// <summary>Clutter, by the family of its type. The game has a thousand shapes, so these only give the idea of one.</summary>
internal static class ClutterModels
{
    private static readonly Material Aged = Material.Of(0x6B5B48, Surface.Planks), Stone = Material.Of(0x8B877E, Surface.Rock);
    private static readonly Material Clay = Material.Of(0x9C6240, Surface.Plaster), Wax = Material.Of(0xD9CFAE);

    public static void Draw(ModelBuilder model, Subject block)
    {
        string type = block.State.Entity?["type"] as string ?? "";
        bool Is(params string[] words) => words.Any(word => type.Contains(word, StringComparison.Ordinal));
        float size = Is("small") ? 10 : Is("medium") ? 12.5f : 15;
        Action draw =
            Is("crate") ? () => Crate(model, size, Is("pottery"))
            : Is("shelf-", "shelf/") ? () => Shelf(model, Is("tools") ? Looks.Iron.Shade(2) : Looks.Glass)
            : Is("wallhook", "coatrack") ? () => Coat(model)
            : Is("book", "pile-cloth") && !Is("lect", "scrollrack") ? () =>
            Stack(model, Is("cloth") ? Surface.Cloth : Surface.Plain)
            : Is("utensils", "jars", "pottery/container", "flasks") ? () => Pots(model)
            : Is("sacks") ? () => Sacks(model)
            : Is("tool", "abacus", "toy") && !Is("rack") ? () => Tools(model)
            : Is("anvil") ? () => WorkshopModels.Anvil(model)
            : Is("bucket") ? () => WorkshopModels.Bucket(model)
            : Is("gravestone") ? () => model.Box(Stone, 3, 0, 2, 13, 14, 5)
            : Is("barricade", "palisade") ? () => Barricade(model)
            : Is("chain") ? () => model.Post(Looks.Iron.Shade(1.6f), 1.2f, 4, 16)
            : Is("candle") ? () => model.Post(Wax, 3, 0, 2.5f)
            : Is("lantern") ? () => model.Post(Looks.Iron.Shade(1.6f), 5, 0, 7)
            : Is("rubble", "pile", "ruined") ? () => Heap(model, Is("pottery") ? Clay : Is("cracked") ? Stone : Aged)
            : () => model.Post(Aged, 12, 0, 12);
        draw();
    }

    private static void Crate(ModelBuilder model, float size, bool holdsPots)
    {
        model.Post(Aged.Shade(1.25f), size, 0, size * (holdsPots ? 0.6f : 1));
        if (holdsPots)
        {
            model.Drum(Clay, Clay.Shade(0.4f), size * 0.6f, size, size * 0.35f, size * 0.22f);
        }
    }

    private static void Shelf(ModelBuilder model, Material things)
    {
        model.Box(Aged, 0, 3, 0, 16, 4.5f, 7);
        model.Box(Aged, 2, 0, 0, 3.5f, 3, 4);
        model.Box(Aged, 12.5f, 0, 0, 14, 3, 4);
        StoredModels.Pot(model, things, 3, 4.5f, 3, 6);
        StoredModels.Pot(model, Clay, 8, 4.5f, 3, 3);
        StoredModels.Pot(model, things, 13, 4.5f, 3, 5);
    }

    private static void Coat(ModelBuilder model)
    {
        model.Box(Aged, 3, 13, 0, 13, 15, 1);
        model.Box(Material.Of(0x4E5A46, Surface.Cloth), 5, -1, 1, 11, 13.5f, 3);
    }

    private static void Stack(ModelBuilder model, Surface surface)
    {
        model.Box(Material.Of(0x7A3B32, surface), 3, 0, 4, 13, 2, 12);
        model.Box(Material.Of(0xC9BC9C, surface), 4, 2, 3.5f, 12, 3.5f, 11);
        model.Box(Material.Of(0x3F566E, surface), 5, 3.5f, 5, 12.5f, 5, 11.5f);
    }

    private static void Pots(ModelBuilder model)
    {
        StoredModels.Pot(model, Clay, 5, 0, 6, 7);
        StoredModels.Pot(model, Clay.Shade(1.4f), 11, 0, 5, 4);
        StoredModels.Pot(model, Stone, 9, 0, 11, 2);
    }

    private static void Sacks(ModelBuilder model)
    {
        Material sacking = Material.Of(0xA8946A, Surface.Cloth);
        model.Drum(sacking, sacking, 0, 8, 6, 5.5f);
        model.Drum(sacking, sacking.Shade(0.7f), 8, 11, 5.5f, 1.5f);
    }

    private static void Tools(ModelBuilder model)
    {
        model.Box(Aged.Shade(1.4f), 2, 0, 5, 13, 1, 6.2f);
        model.Box(Looks.Iron.Shade(2), 11, 0, 3, 13.5f, 2, 8);
        model.Box(Aged.Shade(1.2f), 5, 0, 9, 11, 2.5f, 12);
    }

    private static void Barricade(ModelBuilder model)
    {
        model.Box(Aged, 1, 0, 6, 3.5f, 16, 8.5f);
        model.Box(Aged, 12, 0, 6, 14.5f, 15, 8.5f);
        model.Box(Aged.Shade(1.2f), -1, 3, 8.5f, 17, 6.5f, 10);
        model.Box(Aged.Shade(0.85f), -1, 9.5f, 8.5f, 17, 13, 10);
    }

    private static void Heap(ModelBuilder model, Material material)
    {
        model.Box(material, 1, 0, 3, 14, 2, 7);
        model.Box(material.Shade(0.8f), 6, 0, 1, 10, 3.5f, 15);
        model.Box(material.Shade(1.15f), 3, 2, 8, 13, 5, 11);
    }
}
