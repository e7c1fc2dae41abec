using GBBG.Mod.Chat;
using GBBG.Mod.Editing;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Common;
using Vintagestory.API.Server;

namespace GBBG.Mod.Commands;

/// <summary>Registers <c>/gbbg</c>. Each command has a <c>usage-</c> and an <c>about-</c> line in the lang file.</summary>
internal static class CommandTable
{
    private delegate Message Handler(Arguments args);

    public static void Register(ModContext context, VillageGenerator villages, WorldEditor editor, Construction construction)
    {
        var building = new BuildCommands(context, editor, construction);
        var finding = new FindCommands(context, villages, editor);
        var prefabs = new PrefabCommands(context);
        var content = new ContentCommands(context);
        OrderedDictionary<string, Handler> commands = new()
        {
            ["build"] = building.Build,
            ["preview"] = building.Preview,
            ["village"] = new VillageCommand(context, construction).Run,
            ["undo"] = args => building.Travel(args, back: true),
            ["redo"] = args => building.Travel(args, back: false),
            ["cancel"] = building.Cancel,
            ["locate"] = finding.Locate,
            ["tp"] = finding.Teleport,
            ["info"] = finding.Info,
            ["release"] = finding.Release,
            ["mark"] = prefabs.Mark,
            ["capture"] = prefabs.Save,
            ["list"] = content.List,
            ["reload"] = content.Reload,
            ["export-blocks"] = content.ExportBlocks,
            ["doctor"] = new Doctor(context, villages, editor).Run,
        };
        commands["help"] = args => Help(args, commands.Keys);

        // The game gives admins and the console only the privileges that it knows of.
        if (!Privilege.AllCodes().Contains(context.Config.Privilege))
        {
            context.Api.Permissions.RegisterPrivilege(context.Config.Privilege, new Message("about").In());
        }

        IChatCommandApi chat = context.Api.ChatCommands;
        IChatCommand root =
            chat.Create("gbbg").WithDescription(new Message("about").In()).RequiresPrivilege(context.Config.Privilege);
        foreach ((string name, Handler handler) in commands)
        {
            root.BeginSubCommand(name)
                .WithDescription(HelpOn(name).AsMarkup(null))
                .WithArgs(chat.Parsers.OptionalAll("arguments"))
                .HandleWith(call => Run(context, name, handler, call))
                .EndSubCommand();
        }
    }

    private static Message HelpOn(string name) => new("help-line", new Message("usage-" + name), new Message("about-" + name));

    private static Message Help(Arguments args, IEnumerable<string> names)
    {
        string? name = args.Name()?.ToLowerInvariant();
        args.End();
        return name is null ? Message.Lines(names.Select(HelpOn))
            : names.Contains(name) ? HelpOn(name)
            : throw RefusalException.Unknown("unknown-command", name, names);
    }

    private static TextCommandResult Run(ModContext context, string name, Handler handler, TextCommandCallingArgs call)
    {
        var requester = new Requester(context, call.Caller.Player as IServerPlayer, call.LanguageCode, call.Caller.Pos);
        TextCommandResult Answer(EnumCommandStatus status, Message reply) =>
            new() { Status = status, StatusMessage = reply.AsReply(requester.Language) };
        try
        {
            string text = call.Parsers[0].GetValue() as string ?? "";
            return Answer(EnumCommandStatus.Success, handler(new Arguments(requester, name, text)));
        }
        catch (Exception error)
        {
            return Answer(EnumCommandStatus.Error, context.Jobs.Explain(error));
        }
    }
}
