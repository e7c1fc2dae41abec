namespace Vintagestory.API.Common;

public partial interface IPlayer
{
    string PlayerName { get; }

    string PlayerUID { get; }

    EntityPlayer Entity { get; }

    PlayerGroupMembership[] Groups { get; }

    BlockSelection CurrentBlockSelection { get; }

    bool HasPrivilege(string privilegeCode);
}

public partial class EntityAgent : Entity
{
    public long HerdId { get; set; }
}

public partial class EntityPlayer : EntityAgent;

public enum EnumDespawnReason { Death = 0, Removed = 7 }

public partial class BlockSelection
{
    public BlockPos Position;
}

public partial interface ILandClaimAPI
{
    EnumWorldAccessResponse TestAccess(IPlayer player, BlockPos pos, EnumBlockAccessFlags accessFlag);

    List<LandClaim> All { get; }

    LandClaim[] Get(BlockPos pos);

    void Add(LandClaim claim);

    bool Remove(LandClaim claim);
}

public partial class LandClaim
{
    public List<Cuboidi> Areas = [];
    public int ProtectionLevel;
    public string LastKnownOwnerName;
    public string Description;
    public bool AllowUseEveryone;
    public bool AllowTraverseEveryone;
    public string OwnedByPlayerUid;
    public uint OwnedByPlayerGroupUid;
    public Dictionary<int, EnumBlockAccessFlags> PermittedPlayerGroupIds = [];
    public Dictionary<string, EnumBlockAccessFlags> PermittedPlayerUids = [];
}

public partial class PlayerGroupMembership
{
    public int GroupUid;
}

public enum EnumWorldAccessResponse { Granted = 0, InSpectatorMode = 1, LandClaimed = 5 }

public enum EnumBlockAccessFlags { BuildOrBreak = 1, Use = 2 }

public partial interface IChatCommandApi
{
    CommandArgumentParsers Parsers { get; }

    IChatCommand Create(string name);
}

public partial interface IChatCommand
{
    IChatCommand WithDescription(string description);

    IChatCommand WithArgs(params ICommandArgumentParser[] args);

    IChatCommand RequiresPrivilege(string privilege);

    IChatCommand BeginSubCommand(string name);

    IChatCommand EndSubCommand();

    IChatCommand HandleWith(OnCommandDelegate handler);
}

public delegate TextCommandResult OnCommandDelegate(TextCommandCallingArgs args);

public partial interface ICommandArgumentParser
{
    bool IsMissing { get; set; }

    object GetValue();

    void SetValue(object data);
}

public partial class StringArgParser : ICommandArgumentParser
{
    private object value;

    internal StringArgParser()
    {
    }

    public bool IsMissing { get; set; }

    public object GetValue() => IsMissing ? null : value;

    public void SetValue(object data) => value = data;
}

public partial class CommandArgumentParsers
{
    public CommandArgumentParsers(ICoreAPI api)
    {
    }

    public StringArgParser OptionalAll(string argName) => new();
}

public partial class TextCommandCallingArgs
{
    public string LanguageCode;
    public Caller Caller;
    public List<ICommandArgumentParser> Parsers = [];
}

public partial class Caller
{
    public Vec3d Pos;

    public IPlayer Player { get; set; }
}

public enum EnumCommandStatus { Success = 1, Error = 3 }

public partial class TextCommandResult
{
    public string StatusMessage;
    public EnumCommandStatus Status;
}
