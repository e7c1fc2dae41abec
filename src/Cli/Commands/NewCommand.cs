using System.CommandLine;
using GBBG.Cli.Packs;

namespace GBBG.Cli.Commands;

/// <summary><c>gbbg new</c>: starts a content mod.</summary>
internal sealed class NewCommand : Command
{
    private readonly Argument<string> folder =
        new("FOLDER") { Description = "A new or empty folder. Its name becomes the mod's." };

    public NewCommand()
        : base("new", "Start a content mod, with one house that joins villages.")
    {
        Add(folder);
        Action = new CommandAction(Run);
    }

    private static string Quote(string path) => path.Any(char.IsWhiteSpace) ? $"\"{path}\"" : path;

    private int Run(Invocation call)
    {
        string mod = call.Get(folder)!;
        string[] files = Starter.Create(mod);
        foreach (string file in files)
        {
            call.Say($"Wrote {file}");
        }

        call.Say($"Wrote {Schemas.WriteTo(mod).Count} files that let an editor complete the JSON");
        call.Say($"""

            Next:
              gbbg build {Quote(files[0])} --seeds 12
              gbbg edit {Quote(mod)}
              gbbg village --pack {Quote(mod)}
              gbbg pack {Quote(mod)}
            """);
        return ExitStatus.Done;
    }
}
