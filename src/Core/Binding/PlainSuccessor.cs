namespace GBBG.Core.Binding;

/// <summary>
/// A successor that only divides by constant sizes and sets known blocks, through any rules that do no more. It reads nothing but
/// its box and axes, so it can be painted without a scope.
/// </summary>
/// <param name="Material">What it fills its box with, if it is a <c>Set</c>.</param>
/// <param name="Divide">Or else how it cuts its box for its <paramref name="Parts"/>. With neither it is <c>null</c>.</param>
internal sealed record PlainSuccessor(Material? Material, Divide? Divide, PlainSuccessor[] Parts, int Height)
{
    /// <summary>Bounds the recursion of what paints it.</summary>
    public const int HeightLimit = 8;

    /// <summary>By <see cref="Operation.Id"/>, with null for those that are more than plain.</summary>
    public static PlainSuccessor?[] Among(Operation[] shortcuts)
    {
        // Each round finds those that stand on what the rounds before have found, so a recursion is never among them.
        var found = new PlainSuccessor?[shortcuts.Length];
        for (int height = 0; height <= HeightLimit; height++)
        {
            bool hasGrown = false;
            for (int id = 0; id < shortcuts.Length; id++)
            {
                hasGrown |= found[id] is null && (found[id] = Of(shortcuts[id], found, height)) is not null;
            }

            if (!hasGrown)
            {
                break;
            }
        }

        return found;
    }

    private static PlainSuccessor? Of(Operation operation, PlainSuccessor?[] found, int height) => operation switch
    {
        Fill { Material.HasCompanions: false } fill => new(fill.Material, null, [], 0),
        Nothing => new(null, null, [], 0),
        Divide { Axes.Length: 1, Snap: null, Pattern: not null } divide => Of(divide, found, height),
        _ => null,
    };

    private static PlainSuccessor? Of(Divide divide, PlainSuccessor?[] found, int height) =>
        Array.TrueForAll(divide.Parts, part => found[part.Id]?.Height < height)
            ? new(null, divide, Array.ConvertAll(divide.Parts, part => found[part.Id]!), height)
            : null;
}
