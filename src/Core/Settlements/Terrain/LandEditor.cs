namespace GBBG.Core.Settlements.Terrain;

/// <summary>A stage's own copy of the land, and the only way to change a cell.</summary>
internal sealed class LandEditor(TerrainMap from) : Land(from)
{
    /// <summary>Gives a cell a use at a level, and leaves its owner.</summary>
    public void Assign(int cell, LandUse use, int level)
    {
        Uses[cell] = use;
        Regrade(cell, level);
    }

    public void Assign(int cell, LandUse use, int level, short owner)
    {
        Assign(cell, use, level);
        Owners[cell] = owner;
    }

    /// <summary>Gives a cell a use, and leaves its level.</summary>
    public void Reserve(int cell, LandUse use) => Uses[cell] = use;

    public void Regrade(int cell, int level) => Lifts[cell] = (short)(level - Natural(cell));

    public void Give(int cell, short owner) => Owners[cell] = owner;

    /// <summary>Gives a cell back to nature.</summary>
    public void Release(int cell) => (Uses[cell], Lifts[cell], Owners[cell]) = (LandUse.Free, 0, 0);

    /// <summary>Frees every cell that is reserved for a use, and leaves its owner.</summary>
    public void Unreserve(LandUse use) => Uses.AsSpan().Replace(use, LandUse.Free);

    /// <summary>The land as it is now, for later stages.</summary>
    public Land Finish() => new(this);
}
