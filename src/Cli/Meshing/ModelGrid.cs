using System.Numerics;
using System.Runtime.CompilerServices;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Meshing;

/// <summary>The model and the lamplight of each cell, in cubes of 16.</summary>
internal sealed class ModelGrid
{
    public const int Side = 16;
    private const float LampReach = 7;

    private readonly Dictionary<Int3, Cube> cubes = [];
    private readonly List<BlockModel> models = [BlockModel.Empty];
    private readonly List<Int3> lamps = [];
    private (Int3 Key, Cube? Cube) recent;

    public ModelGrid(BlockGrid blocks, Func<BlockState, BlockModel> modelOf, int? cut)
    {
        var numbers = new Dictionary<BlockState, int>(ReferenceEqualityComparer.Instance);
        (BlockState? State, int Number) last = default;
        Int3 min = new(int.MaxValue, int.MaxValue, int.MaxValue), max = -min;
        foreach ((Int3 at, BlockState state) in blocks.Cells())
        {
            if (at.Y > cut)
            {
                continue;
            }

            if (!ReferenceEquals(state, last.State))
            {
                last = (state, numbers.TryGetValue(state, out int known) ? known : numbers[state] = Register(modelOf(state)));
            }

            if (last.Number != 0)
            {
                CubeAt(at).Models[IndexOf(at)] = last.Number;
                (min, max) = (Int3.Min(min, at), Int3.Max(max, at));
                if (models[last.Number].Lamp is not null)
                {
                    lamps.Add(at);
                }
            }
        }

        Bounds = cubes.Count == 0 ? default : Box.Between(min, max);
        Corners = [.. cubes.Keys.OrderBy(key => (key.Y, key.Z, key.X)).Select(key => key * Side)];
        Lamps =
            [.. lamps.Select(at => ModelBuilder.VectorOf(at - Bounds.Min) + models[CubeAt(at).Models[IndexOf(at)]].Lamp!.Value)];
        SpreadLamplight();
    }

    /// <summary>The box around the cells that have something to show.</summary>
    public Box Bounds { get; }

    /// <summary>The least corner of each cube that has something to show.</summary>
    public Int3[] Corners { get; }

    /// <summary>Relative to the least corner of <see cref="Bounds"/>.</summary>
    public Vector3[] Lamps { get; }

    /// <summary>Copies a box of cells, x fastest, then z, then y. Safe on many threads.</summary>
    [MethodImpl(Hot.Path)]
    public void Read(Box box, BlockModel[] cells, byte[] light)
    {
        int next = 0;
        for (int y = box.Min.Y; y < box.End.Y; y++)
        {
            for (int z = box.Min.Z; z < box.End.Z; z++)
            {
                Cube? cube = null;
                for (int x = box.Min.X; x < box.End.X; x++, next++)
                {
                    var at = new Int3(x, y, z);
                    cube = x == box.Min.X || x % Side == 0 ? cubes.GetValueOrDefault(KeyOf(at)) : cube;
                    cells[next] = models[cube?.Models[IndexOf(at)] ?? 0];
                    light[next] = cube?.Light[IndexOf(at)] ?? 0;
                }
            }
        }
    }

    private static Int3 KeyOf(Int3 p) => new(p.X >> 4, p.Y >> 4, p.Z >> 4);

    private static int IndexOf(Int3 p) => ((p.Y & 15) << 8) | ((p.Z & 15) << 4) | (p.X & 15);

    private int Register(BlockModel model)
    {
        if (model.Faces.Length == 0)
        {
            return 0;
        }

        models.Add(model);
        return models.Count - 1;
    }

    private Cube CubeAt(Int3 position)
    {
        Int3 key = KeyOf(position);
        if (recent.Cube is null || recent.Key != key)
        {
            recent = (key, cubes.TryGetValue(key, out Cube? cube) ? cube : cubes[key] = new Cube());
        }

        return recent.Cube!;
    }

    // Light flows round corners but not through walls. It fades with the straight distance, so a lamp's pool is round.
    private void SpreadLamplight()
    {
        var front = new Queue<(Int3 At, Int3 Lamp, int Steps)>();
        foreach (Int3 lamp in lamps)
        {
            CubeAt(lamp).Light[IndexOf(lamp)] = byte.MaxValue;
            front.Enqueue((lamp, lamp, 0));
        }

        while (front.TryDequeue(out (Int3 At, Int3 Lamp, int Steps) from))
        {
            foreach (Direction side in Directions.All)
            {
                Int3 at = from.At + side.Step();
                float distance = MathF.Max(ModelBuilder.VectorOf(at - from.Lamp).Length(), (from.Steps + 1) * 0.6f);
                float nearness = MathF.Max(0, 1 - (distance / LampReach));
                byte level = (byte)(255 * nearness * nearness * nearness);
                Cube cube = CubeAt(at);
                if (level > cube.Light[IndexOf(at)] && !models[cube.Models[IndexOf(at)]].StopsLight)
                {
                    cube.Light[IndexOf(at)] = level;
                    front.Enqueue((at, from.Lamp, from.Steps + 1));
                }
            }
        }
    }

    private sealed class Cube
    {
        public int[] Models { get; } = new int[Side * Side * Side];

        public byte[] Light { get; } = new byte[Side * Side * Side];
    }
}
