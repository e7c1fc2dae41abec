using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

internal static class Fallbacks
{
    /// <summary>Gives a type the fallback that a file names, unless there is no such type or it would lead in a circle.</summary>
    public static void Link(PackFile<SettlementType> file, string name, string? word, IDictionary<string, SettlementType> types)
    {
        if (word is null)
        {
            return;
        }

        string? fallback = file.Resolve(word, types.ContainsKey), step = fallback;
        while (step is not null && step != name)
        {
            step = types[step].Fallback;
        }

        if (fallback is null)
        {
            file.ReportUnknown("settlement type", word, types.Keys);
        }
        else if (step is not null)
        {
            file.Report(Problems.CircularPack(file.At("fallback"), "fallback", name));
        }
        else
        {
            types[name] = types[name] with { Fallback = fallback };
        }
    }
}
