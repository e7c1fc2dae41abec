using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>A block's shape. Each says what <see cref="BlockTraits.Facing"/> means for it.</summary>
internal enum BlockForm : byte
{
    Cube,

    /// <summary>Air, and blocks that are never seen.</summary>
    Empty,

    /// <summary>Fills the half of the cell at Facing.</summary>
    Slab,

    /// <summary>Climbs toward Facing; see <see cref="BlockTraits.UpsideDown"/>.</summary>
    Stairs,

    /// <summary>Roofing that rises toward Facing.</summary>
    Slope,

    /// <summary>The outer corner of a roof. Rises toward the diagonal between Facing and the next direction clockwise.</summary>
    Hip,

    /// <summary>The inner corner of a roof. Rises as a hip does.</summary>
    Valley,

    /// <summary>Runs along Facing's axis.</summary>
    Ridge,

    /// <summary>The hipped end of a ridge, which goes on toward Facing.</summary>
    RidgeEnd,

    /// <summary>The point of a pyramid roof.</summary>
    Tip,

    /// <summary>A post with rails toward <see cref="BlockTraits.Links"/>.</summary>
    Fence,

    /// <summary>A fence gate, walked through along Facing's axis.</summary>
    Gate,

    /// <summary>Stands in the middle of the cell and is looked through along Facing's axis.</summary>
    Pane,

    /// <summary>The closed leaf lies on the cell's edge at Facing; see <see cref="BlockTraits.Size"/>.</summary>
    Door,

    /// <summary>A further cell of a door or other large block; see <see cref="BlockTraits.Anchor"/>.</summary>
    Part,

    /// <summary>The closed leaf lies on the cell's side at Facing.</summary>
    Trapdoor,

    /// <summary>Hangs on the wall at Facing.</summary>
    Ladder,

    /// <summary>Either half. The feet lie toward Facing from the head; see <see cref="BlockTraits.Partner"/>.</summary>
    Bed,

    /// <summary>The front is at Facing.</summary>
    Chest,

    /// <summary>Points away from its support, toward Facing.</summary>
    Torch,

    /// <summary>Points away from its support, toward Facing.</summary>
    Lantern,

    /// <summary>A thin sheet, picture or rack on the cell's side at Facing.</summary>
    Panel,

    /// <summary>Covers the cell's floor up to <see cref="BlockTraits.Height"/>: carpets, snow, paths, farmland.</summary>
    Layer,

    /// <summary>Grass, flowers and crops.</summary>
    Plant,
    Leaves,
    Table,

    /// <summary>Looks toward Facing.</summary>
    Chair,

    /// <summary>A thin pole along Facing's axis.</summary>
    Post,
    Chimney,

    /// <summary>Anything else that stands on the floor and fills most of its cell: barrels, ovens, troughs, anvils.</summary>
    Furniture,

    /// <summary>Pots, candles, stones and the like.</summary>
    Small,
    Firepit,
    Fluid,
}

/// <summary>
/// What a block is like, for drawing it, checking a building and placing it. An unknown block is a plain solid cube.
/// </summary>
internal sealed record BlockTraits
{
    public BlockForm Form { get; init; }

    /// <summary>See <see cref="BlockForm"/>. For a cube with a grain, such as a log, it lies on the grain's axis.</summary>
    public Direction Facing { get; init; } = Direction.South;

    /// <summary>Stairs whose full half is at the top.</summary>
    public bool UpsideDown { get; init; }

    /// <summary>The sides that a fence joins.</summary>
    public Sides Links { get; init; }

    /// <summary>How far up its cell the block reaches, from 0 to 1; a fence's is more, since nobody can step onto it.</summary>
    public float Height { get; init; } = 1;

    /// <summary>A door's width, height and leaf swing, in cells.</summary>
    public Int3 Size { get; init; } = Int3.One;

    /// <summary>From a <see cref="BlockForm.Part"/>, or the feet of a bed or trough, to the block that it belongs to.</summary>
    public Int3 Anchor { get; init; }

    /// <summary>Where the other half of a bed or trough lies.</summary>
    public Direction? Partner { get; init; }

    /// <summary>Its family lists further cells, as of a trunk or a wide painting.</summary>
    public bool HasParts { get; init; }

    public bool Opened { get; init; }

    /// <summary>A walker gets through, if need be by opening it.</summary>
    public bool Passable { get; init; }

    public bool Climbable => Form == BlockForm.Ladder;

    /// <summary>The faces through which a room cannot leak, as the game's test for a room sees them.</summary>
    public Sides SealedSides { get; init; }

    /// <summary>Can be part of a room's wall or roof.</summary>
    public bool Seals => SealedSides != Sides.None;

    /// <summary>The faces that are covered whole, and so can carry a torch or a ladder.</summary>
    public Sides SolidSides { get; init; }

    /// <summary>The block itself is a liquid. A solid block's liquid is <see cref="BlockState.Fluid"/>.</summary>
    public bool IsFluid => Form == BlockForm.Fluid;

    /// <summary>The game keeps the block in the fluid layer: liquids, and lake ice.</summary>
    public bool InFluidLayer { get; init; }

    /// <summary>Roughly the light it gives, from 0 to 31.</summary>
    public int Light { get; init; }

    /// <summary>Its light, unless that goes out by itself, as a torch's or a fire's does.</summary>
    public int LastingLight { get; init; }

    /// <summary>The neighbour without which the block drops.</summary>
    public Direction? Support { get; init; }

    /// <summary>Sand and gravel.</summary>
    public bool Falls { get; init; }

    public bool Flammable { get; init; }

    /// <summary>An open fire, or a place for one.</summary>
    public bool Fire { get; init; }

    /// <summary>Natural ground: soil, rock, sand, gravel, clay, snow.</summary>
    public bool Terrain { get; init; }

    /// <summary>Light passes: glass, water, leaves.</summary>
    public bool Translucent { get; init; }

    /// <summary>The block is broken without its <see cref="BlockState.Entity"/>.</summary>
    public bool NeedsEntity { get; init; }

    /// <summary>Chiselled, or a support beam. Its form is only the nearest; its sides say what it holds and closes.</summary>
    public bool IsFreeform { get; init; }

    /// <summary>Fills its cell and hides what is behind it.</summary>
    public bool IsOpaqueCube => Form == BlockForm.Cube && !Translucent && !IsFreeform;
}
