using GBBG.Core.Geometry;
using ProtoBuf;

namespace GBBG.Mod.Tests.Simulation;

/// <summary>One chunk's reinforced blocks, which the game keeps in the chunk's mod data.</summary>
internal sealed class SimReinforcements
{
    private readonly Dictionary<int, Entry> entries = [];

    public void Add(Int3 p) => entries[IndexOf(p)] = new Entry { Locked = true, PlayerUID = "uid/Bo", Strength = 50 };

    public void Remove(Int3 p) => entries.Remove(IndexOf(p));

    public byte[] GetModdata(string key)
    {
        if (key != "reinforcements" || entries.Count == 0)
        {
            return null;
        }

        using var stream = new MemoryStream();
        Serializer.Serialize(stream, entries);
        return stream.ToArray();
    }

    private static int IndexOf(Int3 p) => ((p.Y % 32) << 16) | ((p.Z % 32) << 8) | (p.X % 32);

    [ProtoContract(ImplicitFields = ImplicitFields.AllPublic)]
    internal sealed class Entry
    {
        public bool Locked { get; set; }

        public string PlayerUID { get; set; }

        public int Strength { get; set; }
    }
}
