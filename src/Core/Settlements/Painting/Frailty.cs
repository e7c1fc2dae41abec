namespace GBBG.Core.Settlements.Painting;

/// <summary>The share of each kind of thing that is gone from a total ruin. Above 1, all of it is gone sooner.</summary>
internal static class Frailty
{
    public const double Paving = 0.55, Fences = 0.75, Props = 0.9, Crops = 2.5;
}
