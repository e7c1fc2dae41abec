namespace GBBG.Core.Settlements.Plans;

/// <summary>A stage of planning cannot succeed on this site. The planner decides what to try next.</summary>
/// <param name="reason">A clause in English.</param>
internal sealed class UnfitException(string reason) : Exception(reason)
{
    /// <summary>The cause has been ruled out, so the same site deserves another try.</summary>
    public bool IsMended { get; init; }

    public static UnfitException NoRoom(string detail) => new($"the land has too little room for its buildings ({detail})");
}
