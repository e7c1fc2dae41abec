using GBBG.Core.Geometry;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;

namespace GBBG.Mod.Tests.Simulation;

/// <summary>
/// Reads and writes blocks. The game reads a column that is not there as air and drops writes to it; this throws.
/// </summary>
/// <param name="server">The server.</param>
/// <param name="columnAt">The column at these chunk coordinates, or null if this accessor cannot reach it.</param>
/// <param name="runtime">
/// In the running game, a block brings its entity and moves the rain map. In world generation it does neither.
/// </param>
internal partial class SimBlockAccessor(SimServer server, System.Func<int, int, SimColumn> columnAt, bool runtime)
{
    protected SimServer Server { get; } = server;

    public virtual IWorldChunk GetChunkAtBlockPos(BlockPos pos) => Find(pos.ToInt3())?.Chunks[pos.Y >> 5].Api;

    public Block GetBlock(BlockPos pos, int layer)
    {
        Int3 p = pos.ToInt3();
        return Server.Registry[layer switch
        {
            BlockLayersAccess.Solid => Reach(p).SolidAt(p),
            BlockLayersAccess.Fluid => Reach(p).FluidAt(p),
            _ => throw new NotSupportedException($"Layer {layer} is not simulated."),
        }];
    }

    public void SetBlock(int id, BlockPos pos) =>
        SetBlock(id, pos, Server.Registry[id].ForFluidsLayer ? BlockLayersAccess.Fluid : BlockLayersAccess.Solid);

    public virtual void SetBlock(int id, BlockPos pos, int layer) => Put(id, pos.ToInt3(), layer);

    public BlockEntity GetBlockEntity(BlockPos pos) => Reach(pos.ToInt3()).Entities.GetValueOrDefault(pos.ToInt3());

    public void SpawnBlockEntity(string entityClass, BlockPos pos, ItemStack byStack)
    {
        Block block = GetBlock(pos, BlockLayersAccess.Solid);
        if (block.EntityClass != entityClass)
        {
            throw Server.Breach($"A {entityClass} entity was spawned in {block.Code.Uri()} at {pos.ToInt3()}.");
        }

        var entity = new SimBlockEntity(Server) { Block = block, Pos = pos.ToInt3().ToBlockPos() };
        Reach(pos.ToInt3()).Entities[pos.ToInt3()] = entity;
        if (runtime && (entityClass is "door" or "trapdoor"))
        {
            entity.Behaviors.Add(entityClass == "door" ? new BEBehaviorDoor(entity) : new BEBehaviorTrapDoor(entity));
            entity.Behaviors[0].Initialize(Server.Api, null);
        }
    }

    public void RemoveBlockEntity(BlockPos pos) => Reach(pos.ToInt3()).Entities.Remove(pos.ToInt3());

    public Dictionary<int, Block> GetSubDecors(BlockPos pos) => Reach(pos.ToInt3()).Decor.GetValueOrDefault(pos.ToInt3())
        is { Count: > 0 } faces ? faces.ToDictionary(face => face.Key, face => Server.Registry[face.Value]) : null;

    public bool SetDecor(Block block, BlockPos pos, int face)
    {
        Int3 p = pos.ToInt3();
        Reach(p).Decor.TryAdd(p, []);
        Dictionary<int, int> faces = Reach(p).Decor[p];
        faces.Remove(face);
        return block.Id == 0 || faces.TryAdd(face, block.Id);
    }

    public int GetRainMapHeightAt(int x, int z) => Reach(new Int3(x, 0, z)).RainHeightMap[SimColumn.MapIndexOf(x, z)];

    public ClimateCondition GetClimateAt(BlockPos pos, EnumGetClimateMode mode, double totalDays) =>
        Find(pos.ToInt3()) is null
            ? null
            : new ClimateCondition { Temperature = Server.World.Temperature, Rainfall = Server.World.Rainfall };

    protected SimColumn Reach(Int3 p) =>
        Find(p) ?? throw Server.Breach($"{p} is outside the world, or its chunk is out of reach.");

    protected void Put(int id, Int3 p, int layer)
    {
        Block block = Server.Registry[id];
        SimColumn column = Reach(p);
        if (id != 0 && block.ForFluidsLayer != (layer == BlockLayersAccess.Fluid))
        {
            throw Server.Breach($"{block.Code.Uri()} was written to the wrong layer at {p}.");
        }

        if (layer == BlockLayersAccess.Fluid)
        {
            column.SetFluid(p, id);
        }
        else
        {
            int old = column.SolidAt(p);
            column.SetSolid(p, id);
            if (runtime && old != id)
            {
                column.Entities.Remove(p);
                column.Chunks[p.Y >> 5].Reinforcements.Remove(p);
                RemoveOtherPart(SimBlocks.CodeOf(old), p);
                if (block.EntityClass is not null)
                {
                    SpawnBlockEntity(block.EntityClass, p.ToBlockPos(), null);
                }
            }
        }

        if (runtime)
        {
            MoveRainMap(column, p);
        }
    }

    // As in the game, a door takes its upper part with it, and either half of a bed takes the other.
    private void RemoveOtherPart(string removed, Int3 p)
    {
        (Int3 other, string part) = removed.Split('-') switch
        {
            ["game:door", ..] => (p + Direction.Up.Step(), "multiblock-"),
            ["game:bed", _, string half, string side] when Directions.TryParse(side, out Direction feet) =>
                half == "head" ? (p + feet.Step(), "-feet-") : (p - feet.Step(), "-head-"),
            _ => default,
        };
        if (part is not null && Find(other) is { } column
            && SimBlocks.CodeOf(column.SolidAt(other)).Contains(part, StringComparison.Ordinal))
        {
            Put(0, other, BlockLayersAccess.Solid);
        }
    }

    private SimColumn Find(Int3 p)
    {
        if (runtime)
        {
            Server.RequireMainThread("The world's block accessor");
        }

        return p.Y >= 0 && p.Y < Server.Disk.MapHeight ? columnAt(p.X >> 5, p.Z >> 5) : null;
    }

    private void MoveRainMap(SimColumn column, Int3 p)
    {
        ref ushort height = ref column.RainHeightMap[SimColumn.MapIndexOf(p.X, p.Z)];
        p = p with { Y = Math.Max(p.Y, height) };
        while (p.Y > 0 && Server.Registry[column.SolidAt(p)].RainPermeable && column.FluidAt(p) == 0)
        {
            p = p with { Y = p.Y - 1 };
        }

        height = (ushort)p.Y;
    }
}

/// <summary>Holds writes back until they are committed.</summary>
internal sealed class SimBulkAccessor(SimServer server) : SimBlockAccessor(server, server.World.LoadedColumn, runtime: true)
{
    private readonly List<(int Id, Int3 Position, int Layer)> staged = [];

    public override void SetBlock(int id, BlockPos pos, int layer) => staged.Add((id, pos.ToInt3(), layer));

    public List<BlockUpdate> Commit()
    {
        foreach ((int id, Int3 position, int layer) in staged)
        {
            Server.World.BeforeWrite?.Invoke(position);
            if (layer == BlockLayersAccess.Solid && GetSubDecors(position.ToBlockPos()) is not null)
            {
                throw Server.Breach($"The decor at {position} would drop as items.");
            }

            Put(id, position, layer);
        }

        foreach ((int id, Int3 position, _) in staged)
        {
            if (Server.Registry[id].BlockMaterial is EnumBlockMaterial.Sand or EnumBlockMaterial.Gravel
                && Reach(position).SolidAt(position + Direction.Down.Step()) == 0)
            {
                throw Server.Breach($"{SimBlocks.CodeOf(id)} was placed over air at {position}, and would fall.");
            }
        }

        staged.Clear();
        return [];
    }

    public void Rollback() => staged.Clear();
}
