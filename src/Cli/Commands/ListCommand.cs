using System.CommandLine;
using GBBG.Cli.Commands.Options;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Text;

namespace GBBG.Cli.Commands;

/// <summary><c>gbbg list</c>: what can be built, a line each, in columns.</summary>
internal sealed class ListCommand : Command
{
    private readonly ContentOptions content;

    public ListCommand()
        : base("list", "List the grammars and prefabs, with their types and sizes.")
    {
        content = new ContentOptions(this);
        Action = new CommandAction(Run);
    }

    private static string[] RowOf(GrammarEntry grammar) =>
    [
        grammar.Uri,
        grammar.Type ?? "-",
        grammar.Sizes is not { } sizes ? "-"
            : sizes.Min == sizes.Max
                ? BuildOptions.Spell(sizes.Min)
                : $"{BuildOptions.Spell(sizes.Min)} to {BuildOptions.Spell(sizes.Max)}",
    ];

    private static string[] RowOf(string uri, Structure? prefab) =>
        [uri, "prefab", prefab is null ? "-" : BuildOptions.Spell(prefab.Bounds.Size)];

    private int Run(Invocation call)
    {
        var library = GrammarLibrary.Load(content.Load(call));
        List<Diagnostic> problems = [.. library.Diagnostics];
        string[][] rows =
            [.. library.Grammars.Select(RowOf),
                .. library.Prefabs.Uris.Select(uri => RowOf(uri, library.Prefabs.Find(uri, problems)))];
        int names = rows.Max(row => (int?)row[0].Length) ?? 0, types = rows.Max(row => (int?)row[1].Length) ?? 0;
        foreach (string[] row in rows)
        {
            call.Out.WriteLine($"{row[0].PadRight(names)}  {row[1].PadRight(types)}  {row[2]}".TrimEnd());
        }

        call.Out.Flush();
        return call.Report(problems.Where(problem => problem.IsError)) ? ExitStatus.BadInput : ExitStatus.Done;
    }
}
