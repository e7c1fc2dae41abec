namespace Vintagestory.API.Common.Entities;

public abstract partial class Entity : RegistryObject
{
    public SyncedTreeAttribute WatchedAttributes = new();
    public SyncedTreeAttribute Attributes = new();
    public Vec3d PositionBeforeFalling = new(0, 0, 0);

    public EntityPos Pos { get; } = new();

    public EntityPos SidedPos => Pos;

    public virtual bool Alive { get; set; } = true;

    public virtual void TeleportToDouble(double x, double y, double z, Action onTeleported = null)
    {
    }
}

public partial class EntityDespawnData
{
    public EnumDespawnReason Reason;
}

public partial class EntityProperties
{
    public AssetLocation Code;
}

public partial class EntityPos
{
    public virtual double X { get; set; }

    public virtual double Y { get; set; }

    public virtual double Z { get; set; }

    public virtual float Yaw { get; set; }
}
