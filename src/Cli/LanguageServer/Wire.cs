using GBBG.Core.Text;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;

namespace GBBG.Cli.LanguageServer;

/// <summary>Between our places and the protocol's. Both count UTF-16 units and break lines alike.</summary>
internal static class Wire
{
    private const string FileScheme = "file";

    public static string NameOf(DocumentUri uri) =>
        uri.Scheme == FileScheme ? Path.GetFullPath(uri.GetFileSystemPath()) : uri.ToString();

    public static DocumentUri UriOf(string name) =>
        Path.IsPathRooted(name) || File.Exists(name) ? DocumentUri.File(Path.GetFullPath(name)) : DocumentUri.Parse(name);

    public static int OffsetOf(this SourceText source, Position position) => position.Line > source.LineOf(source.Text.Length)
        ? source.Text.Length
        : source.LineStart(position.Line) + Math.Clamp(position.Character, 0, source.LineText(Math.Max(0, position.Line)).Length);

    public static Range RangeOf(this SourceText source, TextSpan span) =>
        new(PositionOf(source, span.Start), PositionOf(source, span.End));

    public static OmniSharp.Extensions.LanguageServer.Protocol.Models.Location OnWire(this Core.Text.Location at) =>
        new() { Uri = UriOf(at.Source.Name), Range = at.Source.RangeOf(at.Span) };

    private static Position PositionOf(SourceText source, int offset) =>
        new(source.LineOf(offset), offset - source.LineStart(source.LineOf(offset)));
}
