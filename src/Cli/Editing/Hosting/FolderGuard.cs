using System.Net;
using GBBG.Cli.Editing.Files;
using Microsoft.AspNetCore.Http;

namespace GBBG.Cli.Editing.Hosting;

/// <summary>
/// Keeps a page that outlived its server away from the next one's folder. Reading is refused too, or the page would take that
/// folder's files for new versions of its own.
/// </summary>
internal static class FolderGuard
{
    /// <summary>Holds the <see cref="Workspace.Id"/> that the page was loaded from. A request without it means any.</summary>
    public const string Header = "Gbbg-Folder";

    public static void Check(HttpRequest request, Workspace workspace)
    {
        if (request.Headers[Header].Any(id => id != workspace.Id))
        {
            throw new EditorException(
                $"The server now has {workspace.Folder?.Root ?? "only the shipped library"} open, "
                + "not the folder of this page. Nothing was read or written.",
                HttpStatusCode.PreconditionFailed);
        }
    }
}
