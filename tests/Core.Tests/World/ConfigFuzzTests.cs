using System.Text;
using System.Text.Json;
using GBBG.Core.Geometry;
using GBBG.Core.World;

namespace GBBG.Core.Tests.World;

internal sealed class ConfigFuzzTests
{
    private static readonly string[] Values =
    [
        "0", "-0", "1", "-1", "0.5", "256", "1e400", "1e-400", "2147483648", "0x7FFFFFFFFFFFFFFFF", "099", "NaN", "Infinity",
        "null", "undefined", "true", "'false'", "''", "' '", "'rich'", "'HIGH'", "'2'", "'7'", "'rich, poor'", "'\\ud800'",
        "'\\u0000'", "{}", "[]", "[[]]", "[null]", "[,]", "['']", "[':']", "['a:b:c', 'Town']", "[1]",
    ];

    private enum Outcome { Unreadable, Complaints, Clean }

    /// <summary>Whatever the file holds, each setting ends with a value that its key allows.</summary>
    [Test, Category(Fuzzing.Category)]
    public void A_damaged_config_gives_allowed_settings_or_a_reason()
    {
        string path = Path.GetTempFileName();
        try
        {
            Dictionary<Outcome, double> shares = Fuzzing.Run(500, seed =>
            {
                var rng = new Rng(Rng.Mix(0, seed));
                File.WriteAllBytes(path, rng.Chance(0.5) ? Fuzzing.Mutate(Encoding.UTF8.GetBytes(ConfigFile.Defaults), rng)
                    : Encoding.UTF8.GetBytes($"{{ {rng.Pick([.. ConfigKey.All]).Key}: {rng.Pick(Values)} }}"));
                return Check(path);
            });

            Assert.That(shares.Keys, Is.EquivalentTo(Enum.GetValues<Outcome>()));
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static Outcome Check(string path)
    {
        List<string> problems = [], again = [];
        if (ConfigFile.Read(path, problems) is not { } config)
        {
            Assert.That(problems, Is.Not.Empty);
            return Outcome.Unreadable;
        }

        File.WriteAllText(path, JsonSerializer.Serialize(ConfigKey.All.ToDictionary(key => key.Key, key => key.Get(config))));
        ConfigFile.Read(path, again);
        Assert.That(again, Is.Empty);
        return problems.Count > 0 ? Outcome.Complaints : Outcome.Clean;
    }
}
