namespace GBBG.Core.Blocks.Walking;

/// <summary>Footholds of one map, in the order in which they were added. It grows by following moves.</summary>
internal sealed class FootholdSet(Footholds map)
{
    private readonly List<Foothold> members = [], moves = [];
    private bool[] isMember = [];

    public IReadOnlyList<Foothold> Members => members;

    public bool Contains(Foothold place) => place.Id < isMember.Length && isMember[place.Id];

    public bool Add(Foothold place)
    {
        if (Contains(place))
        {
            return false;
        }

        Array.Resize(ref isMember, place.Id < isMember.Length ? isMember.Length : 2 * (place.Id + 1));
        members.Add(place);
        return isMember[place.Id] = true;
    }

    /// <summary>Adds a place and all that can be reached from it within some columns.</summary>
    public void Spread(Foothold start, Func<int, bool> within)
    {
        for (int next = Add(start) ? members.Count - 1 : members.Count; next < members.Count; next++)
        {
            map.MovesFrom(members[next], moves);
            foreach (Foothold to in moves)
            {
                _ = within(to.Cell) && Add(to);
            }
        }
    }

    /// <summary>Adds a place and all from which it can be reached within some columns.</summary>
    /// <param name="stunts">Whether a way may include a <see cref="IsStunt">stunt</see>.</param>
    public void Gather(Foothold goal, Func<int, bool> within, bool stunts)
    {
        for (int next = Add(goal) ? members.Count - 1 : members.Count; next < members.Count; next++)
        {
            map.MovesTo(members[next], moves, within);
            foreach (Foothold from in moves)
            {
                _ = (stunts || !IsStunt(from, members[next])) && Add(from);
            }
        }
    }

    /// <summary>A move that is possible but is no walk: into water, or onto the top of a fence.</summary>
    public static bool IsStunt(Foothold from, Foothold to) =>
        to.On is Footing.Water or Footing.Barrier && from.On is not (Footing.Water or Footing.Barrier);
}
