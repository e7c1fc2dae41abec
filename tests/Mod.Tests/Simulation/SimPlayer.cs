using GBBG.Core.Geometry;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.Common.Entities;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Simulation;

internal sealed class SimPlayer
{
    private readonly SimServer server;

    /// <summary>Joins the server as an admin, looking north.</summary>
    public SimPlayer(SimServer server, string name, Int3 feet)
    {
        this.server = server;
        PlayerName = name;
        Entity = new Body(this);
        Api = Facade.Of<IServerPlayer>(this);
        Feet = feet;
        Look(Direction.North);
        server.World.Players.Add(this);
    }

    public IServerPlayer Api { get; }

    public string PlayerName { get; }

    public string PlayerUID => "uid/" + PlayerName;

    public string Language { get; set; } = "en";

    public string LanguageCode => Language;

    public HashSet<string> Granted { get; } = ["chat", "controlserver"];

    public PlayerGroupMembership[] Groups { get; set; } = [];

    public bool IsSpectator { get; set; }

    public EntityPlayer Entity { get; }

    public Int3 Feet
    {
        get => new((int)Math.Floor(Place.X), (int)Math.Floor(Place.Y), (int)Math.Floor(Place.Z));
        set => (Place.X, Place.Y, Place.Z) = (value.X + 0.5, value.Y, value.Z + 0.5);
    }

    public Int3? Target { get; set; }

    public BlockSelection CurrentBlockSelection =>
        Target is { } block ? new BlockSelection { Position = block.ToBlockPos() } : null;

    /// <summary>What the player has read in the chat.</summary>
    public List<string> Chat { get; } = [];

    public List<string> Banners { get; } = [];

    public EnumClientState ConnectionState { get; set; } = EnumClientState.Playing;

    public IReadOnlyList<Int3> Highlights { get; set; } = [];

#pragma warning disable CS0618 // The one member that gives an entity's position in both 1.21 and 1.22.
    public EntityPos Place => Entity.SidedPos;
#pragma warning restore CS0618

    // A yaw of zero looks south, and a quarter turn more looks east.
    public void Look(Direction direction) => Place.Yaw = (2 - (int)direction) * MathF.PI / 2;

    public byte[] GetModdata(string key) => server.Disk.PlayerData.GetValueOrDefault((PlayerUID, key));

    public void SetModdata(string key, byte[] data) => server.Disk.PlayerData[(PlayerUID, key)] = data;

    public bool HasPrivilege(string privilege) => Granted.Contains(privilege);

    public void SendMessage(int group, string message, EnumChatType type, string data)
    {
        server.RequireMainThread("Sending a message");
        Chat.Add(server.Commands.Render(message));
    }

    private sealed class Body : EntityPlayer
    {
        private readonly SimPlayer player;

        public Body(SimPlayer player)
        {
            this.player = player;

            // The 1.21 API asks the entity's world for its side before it gives the position.
            typeof(Entity).GetField("World")?.SetValue(this, Facade.Of<IWorldAccessor>(new { Side = EnumAppSide.Client }));
        }

        public override void TeleportToDouble(double x, double y, double z, Action onTeleported = null)
        {
            (player.Place.X, player.Place.Y, player.Place.Z) = (x, y, z);
            onTeleported?.Invoke();
        }
    }
}
