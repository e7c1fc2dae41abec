namespace GBBG.Core.Text;

internal static partial class Problems
{
    public static Diagnostic NameNotPortable(string name, string reason) =>
        Error(5, WholeFile(name), $"{reason}, so the pack would not load there; rename it");
}
