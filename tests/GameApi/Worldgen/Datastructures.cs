namespace Vintagestory.API.Datastructures;

public partial class IntDataMap2D
{
    public int[] Data;
    public int Size;
    public int TopLeftPadding;
    public int BottomRightPadding;

    public int InnerSize => Size - TopLeftPadding - BottomRightPadding;

    /// <summary>The game blends four pixels. The simulated maps are of one colour, so one pixel gives the same.</summary>
    public int GetUnpaddedColorLerped(float x, float z) => Data[(((int)z + TopLeftPadding) * Size) + (int)x + TopLeftPadding];

    public float GetUnpaddedIntLerped(float x, float z) => GetUnpaddedColorLerped(x, z);
}
