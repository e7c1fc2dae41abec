using System.CommandLine;
using GBBG.Cli.Commands;
using GBBG.Cli.Commands.Options;

namespace GBBG.Cli.LanguageServer;

/// <summary><c>gbbg lsp</c>: a language server on standard input and output.</summary>
internal sealed class LspCommand : Command
{
    public LspCommand()
        : base("lsp", "Serve diagnostics, completion and more for .pag files to an editor, by the Language Server Protocol.")
    {
        var content = new ContentOptions(this);

        // Many editors pass it to every server.
        Add(new Option<bool>("--stdio") { Hidden = true });
        Action = new CommandAction(call => new Server(new OpenFiles(content.Load(call)), call.Error)
            .Run(Console.OpenStandardInput(), Console.OpenStandardOutput(), call.Cancellation).GetAwaiter().GetResult());
    }
}
