using System.CommandLine;
using System.CommandLine.Parsing;
using GBBG.Core.Text;

namespace GBBG.Cli.Commands;

/// <summary>
/// The <c>gbbg</c> command: lists its subcommands, runs one, and turns what went wrong into a message and an exit status.
/// </summary>
internal static class Root
{
    public static int Run(string[] args, TextWriter output, TextWriter error, CancellationToken cancellation = default)
    {
        // A word that starts with '@' is a file name or a value here, never a file of further arguments.
        ParseResult parsed =
            Create().Parse(args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            int status = Dispatch(new Invocation(parsed, output, error, cancellation));
            output.Flush();
            return status;
        }
        catch (CommandException failure)
        {
            error.WriteLine($"gbbg: {failure.Message}");
            return failure.Status;
        }
        catch (DiagnosticException failure)
        {
            error.WriteLine(failure.Diagnostic);
            return ExitStatus.BadInput;
        }
        catch (OutOfMemoryException)
        {
            error.WriteLine("gbbg: this is within the limits, but too large for the memory that this machine allows");
            return ExitStatus.BadInput;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or OperationCanceledException)
        {
            error.WriteLine($"gbbg: {failure.Message}");
            return ExitStatus.BadInput;
        }
    }

    private static RootCommand Create() => new("Derives buildings and villages from .pag grammars.")
    {
        // One line a command, in the order that --help lists them.
        new VillageCommand(),
        new BuildCommand(),
        new Regions.RegionCommand(),
        Editing.EditCommand.Create(),
        new LanguageServer.LspCommand(),
        new CheckCommand(),
        new AuditCommand(),
        new BenchCommand(),
        new ListCommand(),
        new NewCommand(),
        new SchemasCommand(),
        new PackCommand(),
    };

    private static int Dispatch(Invocation call)
    {
        ParseResult parsed = call.Parsed;
        if (parsed.Errors.Count > 0
            || (parsed.Action is CommandAction && parsed.Tokens.Any(token => IsUnknownOption(token, parsed))))
        {
            throw CommandException.BadCall(Explain(parsed));
        }

        return parsed.Action is CommandAction action
            ? action.Run(call)
            : parsed.Invoke(
                new InvocationConfiguration { Output = call.Out, Error = call.Error, EnableDefaultExceptionHandler = false });
    }

    private static string Explain(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string help = command is RootCommand ? "gbbg --help" : $"gbbg {command.Name} --help";
        string? stray = parsed.Tokens.FirstOrDefault(token => IsUnknownOption(token, parsed))?.Value
            ?? (parsed.UnmatchedTokens is [string first, ..] ? first : null);
        string reason = stray is null
            ? string.Join('\n', parsed.Errors.Select(error => error.Message).Distinct())
            : $"'{stray}' is not {(stray.StartsWith('-') ? "an option" : command is RootCommand ? "a command" : "expected here")}"
                + CommandException.Hint(stray, command.Children.Select(child => child.Name));
        return $"{reason}\nSee '{help}'.";
    }

    // The parser would take a misspelt option for a file name.
    private static bool IsUnknownOption(Token token, ParseResult parsed) =>
        token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal)
        && !parsed.Tokens.Any(other => other.Type == TokenType.DoubleDash);
}
