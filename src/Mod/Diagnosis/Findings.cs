using GBBG.Mod.Chat;

namespace GBBG.Mod.Diagnosis;

/// <summary>What a deep examination has found. Each answer is kept for the report, and each kind of problem once.</summary>
internal sealed class Findings
{
    private readonly OrderedDictionary<string, DoctorFact> problems = [];
    private readonly List<string> details = [];

    public IEnumerable<DoctorFact> Problems => problems.Values;

    public IReadOnlyList<string> Details => details;

    public void Note(string key, params object[] args) => details.Add(new Message(key, args).In());

    /// <param name="kind">Problems of one kind are told in the chat once.</param>
    /// <param name="key">The line's key in the lang file.</param>
    /// <param name="args">What goes into the line.</param>
    public void Fault(string kind, string key, params object[] args)
    {
        problems.TryAdd($"{key} {kind}", new DoctorFact(false, key, args));
        Note("doctor-bad", new Message(key, args));
    }
}
