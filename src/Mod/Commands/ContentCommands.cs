using GBBG.Core.Binding;
using GBBG.Core.Settlements.Packs;
using GBBG.Mod.Chat;
using GBBG.Mod.Config;
using GBBG.Mod.World;

namespace GBBG.Mod.Commands;

/// <summary><c>list</c>, <c>reload</c> and <c>export-blocks</c>.</summary>
internal sealed class ContentCommands(ModContext context)
{
    public const int MostListed = 40;

    public Message List(Arguments args)
    {
        string word = args.Phrase() ?? "";
        args.End();
        Content content = context.Content;
        bool Matches(string? name) => name?.Contains(word, StringComparison.OrdinalIgnoreCase) == true;
        IEnumerable<Message> Names(string key, IEnumerable<string> names) =>
            Message.Few(names.Where(Matches).Chunk(8).Select(few => new Message(key, string.Join(", ", few))));
        var grammars = content.Grammars.Grammars.Where(grammar => Matches(grammar.Uri) || Matches(grammar.Type));
        List<Message> lines =
        [
            .. Message.Few(grammars.Select(Describe), MostListed),
            .. Names("list-prefabs", context.Library.Prefabs.Uris),
            .. Names("list-types", content.Types.Select(type => type.Name)),
            .. Names("list-styles", content.Styles.Select(style => style.Name)),
        ];
        return lines.Count > 0 ? Message.Lines(lines) : new Message("list-nothing", word);
    }

    public Message Reload(Arguments args)
    {
        args.End();
        return context.Jobs.Start(args.Requester, new Message("title-reload"), _ => Reload());
    }

    private async Task<Message> Reload()
    {
        string privilege = context.Config.Privilege;
        await context.Reload();
        List<Message> problems = [.. context.ConfigProblems.Concat(context.ContentErrors.Select(error => error.Headline))
            .Select(problem => new Message("text", problem))];
        List<Message> lines = [new("reload-done", context.Content.Grammars.Grammars.Count, context.Library.Prefabs.Uris.Count())];
        lines.AddRange(privilege == context.Config.Privilege ? [] : [new Message("reload-privilege")]);
        return problems.Count == 0
            ? Message.Lines(lines)
            : new Message("reload-problems", Message.Lines(lines), problems.Count, Message.Lines(Message.Few(problems)));
    }

    public Message ExportBlocks(Arguments args)
    {
        args.End();
        return context.Jobs.Start(args.Requester, new Message("title-export"), job => Task.Run(() =>
        {
            string[] codes = [.. context.Api.World.Blocks.Where(block => block is { Code: not null, IsMissing: false })
                .Select(GameBlock.CodeOf).Distinct().Order(StringComparer.Ordinal)];
            DataFolder.Save(context.Folder.BlockList, string.Join('\n', codes) + "\n");
            return new Message("export-done", codes.Length, context.Folder.NameOf(context.Folder.BlockList));
        }));
    }

    private Message Describe(GrammarEntry grammar)
    {
        Message line = grammar.Sizes is var (least, most)
            ? new Message("list-sized", grammar.Uri, least.X, least.Y, least.Z, most.X, most.Y, most.Z)
            : new Message("text", grammar.Uri);
        return context.Config.DisabledGrammars.Contains(grammar.Uri) ? new Message("list-disabled", line) : line;
    }
}
