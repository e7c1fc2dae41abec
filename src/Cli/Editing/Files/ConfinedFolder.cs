using System.IO.Enumeration;
using System.Net;
using System.Security.Cryptography;
using GBBG.Cli.Export;
using GBBG.Cli.Packs;

namespace GBBG.Cli.Editing.Files;

/// <param name="Path">Relative to the folder, with forward slashes.</param>
internal readonly record struct FolderEntry(string Path, long Length, DateTimeOffset Written);

/// <summary>A folder that no path leads out of: neither by <c>..</c>, nor from the root, nor through a link.</summary>
internal sealed class ConfinedFolder(string path)
{
    public const int FileLimit = 20_000;

    private static readonly char[] Forbidden = [.. Path.GetInvalidFileNameChars(), '\\'];
    private static readonly EnumerationOptions WithoutLinks = new()
    {
        RecurseSubdirectories = true,
        MaxRecursionDepth = 16,
        AttributesToSkip = FileAttributes.Hidden | FileAttributes.System | FileAttributes.ReparsePoint,
    };

    private readonly Lock writing = new();

    public string Root { get; } = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    public static string VersionOf(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    /// <summary>Every file that is neither hidden nor behind a link, sorted.</summary>
    public List<FolderEntry> List()
    {
        var entries = new FileSystemEnumerable<FolderEntry>(
            Root, (ref entry) => new(Relative(entry.ToFullPath()), entry.Length, entry.LastWriteTimeUtc), WithoutLinks)
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory,
        };
        List<FolderEntry> found = [.. entries.Take(FileLimit + 1).OrderBy(entry => entry.Path, StringComparer.Ordinal)];
        return found.Count <= FileLimit
            ? found
            : throw CommandException.BadCall(
                $"'{Root}' holds more than {FileLimit} files; open the folder of the grammars itself");
    }

    /// <summary>The first link below the folder, if there is one.</summary>
    public string? FindLink() => new DirectoryInfo(Root)
        .EnumerateFileSystemInfos("*", new EnumerationOptions { RecurseSubdirectories = true })
        .Where(entry => entry.LinkTarget is not null).Select(entry => Relative(entry.FullName)).FirstOrDefault();

    public string Relative(string file) => Path.GetRelativePath(Root, file).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>Null if there is no such file.</summary>
    public byte[]? Read(string relative, int sizeLimit) => new FileInfo(Resolve(relative)) switch
    {
        { Exists: false } => null,
        var file when file.Length > sizeLimit => throw TooLarge(relative, sizeLimit),
        var file => File.ReadAllBytes(file.FullName),
    };

    /// <summary>
    /// Writes a file whole, with its folders. <paramref name="replace"/> is given what is there now, and may refuse.
    /// </summary>
    public byte[] Write(string relative, int sizeLimit, Func<byte[]?, byte[]> replace)
    {
        lock (writing)
        {
            string file = Resolve(relative);
            byte[]? old = Read(relative, sizeLimit);
            if (old is null && PortableName.FaultOf(relative) is { } fault)
            {
                throw new EditorException($"{fault}, so the pack would not load there.");
            }

            byte[] content = replace(old);
            if (content.Length > sizeLimit)
            {
                throw TooLarge(relative, sizeLimit);
            }

            // Replacing a file needs only its folder's permission, so its own is asked for here.
            if (old is not null && new FileInfo(file).IsReadOnly)
            {
                throw new EditorException($"{relative} is read-only.", HttpStatusCode.Forbidden);
            }

            Directory.CreateDirectory(Path.GetDirectoryName(file)!);
            AtomicFile.Write(file, content);
            return content;
        }
    }

    private static EditorException TooLarge(string relative, int limit) =>
        new($"{relative} is larger than {limit >> 20} MiB.", HttpStatusCode.RequestEntityTooLarge);

    private string Resolve(string relative)
    {
        string file = Root;
        foreach (string name in relative.Split('/'))
        {
            file = Path.Join(file, name);
            if (name is "" or ['.', ..] || name.IndexOfAny(Forbidden) >= 0 || name.Any(char.IsControl)
                || Path.GetFullPath(file) != file || new FileInfo(file).LinkTarget is not null)
            {
                throw new EditorException($"'{relative}' is not a plain path inside the folder.", HttpStatusCode.Forbidden);
            }
        }

        return file;
    }
}
