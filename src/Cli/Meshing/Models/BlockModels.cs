using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Meshing.Models;

/// <summary>A block to be modelled.</summary>
/// <param name="State">Its code and entity.</param>
/// <param name="Traits">Its form and facing.</param>
/// <param name="Material">What most of it is made of.</param>
internal sealed record Subject(BlockState State, BlockTraits Traits, Material Material)
{
    /// <summary>The words of the code, without its domain.</summary>
    public string[] Words { get; } = Looks.WordsOf(State.Code);

    /// <summary>The first word, which names the kind of block.</summary>
    public string Kind => Words[0];

    public bool Has(string word) => Words.Contains(word);
}

/// <summary>
/// Picks each block's model by its form. Models are written facing south, toward +z, and turned to the block's facing.
/// </summary>
internal static class BlockModels
{
    public static BlockModel Of(BlockState state, BlockCatalog catalog)
    {
        if (Figures.ModelOf(state) is { } figure)
        {
            return figure;
        }

        if (Placing.StoredIn(state).ToArray() is [{ IsItem: false, Code: { } stored }])
        {
            state = state with { Code = stored, Entity = null };
        }

        BlockTraits traits = catalog.Traits(state);
        var block = new Subject(state, traits, Looks.Of(state.Code));
        var model = new ModelBuilder { Turn = TurnTo(traits.Facing) };
        if (state.Fluid is { } fluid && !traits.IsOpaqueCube)
        {
            model.Flood(Looks.Of(fluid));
        }

        if (!FreeformModels.TryAddBeams(model, block) && !FreeformModels.TryAddChiselled(model, block)
            && !StoredModels.TryAdd(model, block))
        {
            (WorkshopModels.Of(block.Kind) ?? ShapeOf(block))?.Invoke(model, block);
        }

        DecorModels.Add(model, state, catalog);
        return model.Build(stopsLight: traits.Seals && !traits.Translucent && traits.Light == 0);
    }

    public static Orientation TurnTo(Direction facing) =>
        facing.IsHorizontal() ? Orientation.Facing(facing) : Orientation.Turn(0, facing == Direction.Down ? 1 : -1);

    private static Action<ModelBuilder, Subject>? ShapeOf(Subject block) => block.Traits.Form switch
    {
        BlockForm.Cube when block.Kind == "bookshelves" && block.Traits.Facing.IsHorizontal() => FurnitureModels.Bookcase,
        BlockForm.Empty or BlockForm.Part => null,
        BlockForm.Slab => MasonryModels.Slab,
        BlockForm.Stairs => MasonryModels.Stairs,
        BlockForm.Layer => MasonryModels.Layer,
        BlockForm.Chimney => MasonryModels.Chimney,
        BlockForm.Fluid => (model, block) => model.Flood(block.Material),
        BlockForm.Slope => RoofModels.Slope,
        BlockForm.Hip => RoofModels.Hip,
        BlockForm.Valley => RoofModels.Valley,
        BlockForm.Ridge => (model, block) => RoofModels.Cap(model, block, 0, 16),
        BlockForm.RidgeEnd => (model, block) => RoofModels.Cap(model, block, 8, 16),
        BlockForm.Tip => (model, block) => RoofModels.Cap(model, block, 8, 8),
        BlockForm.Fence => JoineryModels.Fence,
        BlockForm.Gate => JoineryModels.Gate,
        BlockForm.Pane => JoineryModels.Pane,
        BlockForm.Door => JoineryModels.Door,
        BlockForm.Trapdoor => JoineryModels.Trapdoor,
        BlockForm.Ladder => JoineryModels.Ladder,
        BlockForm.Post => JoineryModels.Post,
        BlockForm.Panel => FurnitureModels.Panel,
        BlockForm.Bed => FurnitureModels.Bed,
        BlockForm.Chest => FurnitureModels.Chest,
        BlockForm.Table => FurnitureModels.Table,
        BlockForm.Chair => FurnitureModels.Chair,
        BlockForm.Furniture => FurnitureModels.Large,
        BlockForm.Small => FurnitureModels.Small,
        BlockForm.Torch => LightModels.Torch,
        BlockForm.Lantern => LightModels.Lantern,
        BlockForm.Firepit => LightModels.Firepit,
        BlockForm.Plant => PlantModels.Plant,
        _ => MasonryModels.Cube,
    };
}
