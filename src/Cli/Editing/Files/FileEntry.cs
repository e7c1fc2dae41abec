namespace GBBG.Cli.Editing.Files;

/// <param name="Path">Relative to the folder; for a shipped file, its URI with the extension.</param>
/// <param name="Name">What the selector shows.</param>
/// <param name="Uri">What an <c>import</c> or another file calls it.</param>
internal sealed record FileEntry(string Path, string Name, string Uri, bool Shipped)
{
    /// <summary>The name of a JSON file's kind; null for a grammar.</summary>
    public string? Config { get; init; }

    /// <summary>For a shipped file: the path of the folder's file that replaces it, or at which one would.</summary>
    public string? OwnPath { get; init; }
}

/// <param name="Stamp">Changes whenever any file in the folder does.</param>
/// <param name="Files">The grammars.</param>
/// <param name="Configs">The settlement types, styles, props and loot tables.</param>
internal sealed record Listing(string Stamp, IReadOnlyList<FileEntry> Files, IReadOnlyList<FileEntry> Configs);
