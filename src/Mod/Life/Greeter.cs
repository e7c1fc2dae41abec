using GBBG.Core.Geometry;
using GBBG.Core.Text;
using GBBG.Mod.Chat;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Server;

namespace GBBG.Mod.Life;

/// <summary>Shows each player the game's discovery banner the first time that they walk into a settlement.</summary>
internal sealed class Greeter
{
    // Nobody crosses a hamlet in less. One who flies this far above its highest roof has not arrived.
    private const int IntervalMs = 2000, Headroom = 8;

    private const string KeyPrefix = "gbbg:found/";

    // The version of the note that a player has been there.
    private static readonly byte[] Found = [1];

    // By name, because its number differs between 1.21 and 1.22, and a constant would be fixed by the build.
    private static readonly EnumClientState Playing = Enum.Parse<EnumClientState>(nameof(EnumClientState.Playing));

    private readonly ModContext context;
    private readonly SettlementRegister settlements;

    public Greeter(ModContext context, SettlementRegister settlements)
    {
        (this.context, this.settlements) = (context, settlements);
        context.Api.Event.RegisterGameTickListener(_ => context.Guard("Greeting players", LookAround), IntervalMs);
    }

    private void LookAround()
    {
        (IServerPlayer Player, Int3 Feet)[] players =
        [
            .. from player in context.Config.Discovery ? context.Api.World.AllOnlinePlayers.OfType<IServerPlayer>() : []
               let feet = player.ConnectionState == Playing ? new Requester(context, player).FeetNow : null
               where feet is not null
               select (player, feet.Value),
        ];
        foreach (SettlementRecord settlement in players.Length > 0 ? settlements.All : [])
        {
            Box area = settlement.Bounds.Grow(new Int3(0, Headroom, 0));
            foreach ((IServerPlayer player, Int3 feet) in players)
            {
                if (area.Contains(feet) && settlement.Condition is { } condition
                    && player.GetModdata(KeyPrefix + settlement.Id) is null)
                {
                    player.SetModdata(KeyPrefix + settlement.Id, Found);
                    var banner = new Message("discovery-" + condition.Word(), settlement.Name);
                    context.Api.SendIngameDiscovery(player, "gbbg-settlement", banner.AsMarkup(player.LanguageCode));
                }
            }
        }
    }
}
