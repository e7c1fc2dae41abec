using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>
/// Warns when two files give different values to one key of the same thing, since only the later can have its way.
/// </summary>
internal sealed class Contest
{
    private readonly Dictionary<(string Subject, string Key), (string File, string Value)> entered = [];

    public void Enter<T>(PackFile<T> file, string subject, JsonItem written, string? except = null, string path = "")
    {
        foreach ((JsonItem key, JsonItem value) in written.Members.Where(member => member.Key.Text != except))
        {
            if (value.Kind == JsonKind.Object)
            {
                Enter(file, subject, value, path: $"{path}{key.Text}.");
                continue;
            }

            var place = (subject, (path + key.Text).ToLowerInvariant());
            if (entered.TryGetValue(place, out var earlier) && earlier.File != file.Name && earlier.Value != Spell(value))
            {
                file.Report(Problems.SetTwice(file.At(key), path + key.Text, subject, earlier.File));
            }

            entered[place] = (file.Name, Spell(value));
        }
    }

    private static string Spell(JsonItem value) =>
        $"{value.Text}[{string.Join(',', value.Items.Concat(value.Members.Select(member => member.Value)).Select(Spell))}]";
}
