using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Meshing.Models;

/// <summary>Creatures, as simple figures. For drawing, each takes its cell as a block of a domain that no mod has.</summary>
internal static class Figures
{
    private const string Domain = "(creature):", FacingField = "facing";
    private static readonly Material Skin = Material.Of(0xD8A984), Leather = Material.Of(0x4A3526), Horn = Material.Of(0xD9CDB0);
    private static readonly int[] Coats = [0x8C2F2A, 0x2F4F8C, 0x3F6B3A, 0xB07A1E, 0x5B3A78];

    public static BlockGrid WithFigures(this BlockGrid blocks, IEnumerable<Creature> creatures)
    {
        var figures = new StructureBuilder();
        foreach (Creature creature in creatures.Where(creature => blocks[creature.At] is null or { IsAir: true }))
        {
            figures.Set(creature.At, new BlockState(
                Domain + creature.Code.Split(':')[^1], EntityData.Empty.With(FacingField, (int)creature.Facing)));
        }

        blocks.Paint(figures.Build());
        return blocks;
    }

    /// <summary>The code of the creature that a figure stands for, without its domain; null for any other block.</summary>
    public static string? CreatureOf(BlockState state) =>
        state.Code.StartsWith(Domain, StringComparison.Ordinal) ? state.Code[Domain.Length..] : null;

    /// <summary>Null for a block that is no figure.</summary>
    public static BlockModel? ModelOf(BlockState state)
    {
        if (CreatureOf(state) is null)
        {
            return null;
        }

        var model = new ModelBuilder { Turn = Orientation.Facing((Direction)(int)state.Entity![FacingField]!) };
        switch (Looks.WordsOf(state.Code)[0])
        {
            case "trader" or "villager" or "humanoid":
                Person(model, Material.Of(Coats[(int)(Rng.Mix(0, state.Code) % (ulong)Coats.Length)]));
                break;
            case "chicken":
                Fowl(model, Material.Of(state.Code.EndsWith("rooster", StringComparison.Ordinal) ? 0x9A4A22 : 0xE6DCC6));
                break;
            case var kind:
                Beast(model, Material.Of(kind switch { "pig" => 0xC08E7C, "sheep" => 0xE2DAC6, _ => 0x8A6A48 }),
                    kind == "pig" ? 4 : 7);
                break;
        }

        return model.Build(stopsLight: false);
    }

    private static void Person(ModelBuilder model, Material coat)
    {
        model.Box(Leather, 4.5f, 0, 6, 7.7f, 11, 10);
        model.Box(Leather, 8.3f, 0, 6, 11.5f, 11, 10);
        model.Box(coat, 4, 9, 5.5f, 12, 22, 10.5f);
        model.Box(coat.Shade(0.8f), 1.5f, 12, 6.5f, 4, 22, 9.5f);
        model.Box(coat.Shade(0.8f), 12, 12, 6.5f, 14.5f, 22, 9.5f);
        model.Post(Skin, 5.5f, 22, 27);
        model.Post(Leather, 9, 27, 27.8f);
        model.Post(Leather, 5, 27.8f, 30);
    }

    private static void Fowl(ModelBuilder model, Material feathers)
    {
        model.Box(Horn, 7, 0, 7.5f, 9, 3, 8.5f);
        model.Box(feathers, 5.5f, 3, 4.5f, 10.5f, 7.5f, 11);
        model.Box(feathers.Shade(0.7f), 7, 6, 3, 9, 10, 5.5f);
        model.Box(feathers, 6.7f, 7, 9.5f, 9.3f, 11, 12);
        model.Box(Material.Of(0xC22A22), 7.5f, 11, 10, 8.5f, 12.2f, 12);
    }

    private static void Beast(ModelBuilder model, Material hide, float legs)
    {
        for (int leg = 0; leg < 4; leg++)
        {
            float x = leg % 2 == 0 ? 4.5f : 9.5f, z = leg < 2 ? 0.5f : 10;
            model.Box(hide.Shade(0.55f), x, 0, z, x + 2, legs, z + 2);
        }

        model.Box(hide, 4, legs, -0.5f, 12, legs + 8, 13);
        model.Box(hide.Shade(0.8f), 5.7f, (2 * legs) - 2, 13, 10.3f, (2 * legs) + 3, 18);
        if (legs > 4)
        {
            model.Box(Horn, 4.5f, (2 * legs) + 2.5f, 12.5f, 11.5f, (2 * legs) + 4.5f, 14.5f);
        }
    }
}
