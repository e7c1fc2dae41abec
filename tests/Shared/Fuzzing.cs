using System.Globalization;
using GBBG.Core.Geometry;

namespace GBBG.Tests;

/// <summary>
/// For a longer hunt, GBBG_FUZZ sets each test's number of inputs and GBBG_FUZZ_SEED the seed of its first. An input depends on
/// its seed alone, so <c>GBBG_FUZZ=1 GBBG_FUZZ_SEED=N</c> repeats a find.
/// </summary>
internal static class Fuzzing
{
    public const string Category = "Fuzz";

    // One fault would otherwise hide all that later inputs could find.
    private const int MostFinds = 12;

    /// <summary>Tries each seed, and gives the share of the inputs that had each outcome.</summary>
    public static Dictionary<T, double> Run<T>(int usualInputs, Func<int, T> attempt)
    {
        int first = Setting("GBBG_FUZZ_SEED") ?? 0, inputs = Setting("GBBG_FUZZ") ?? usualInputs;
        Dictionary<T, int> counts = [];
        List<string> finds = [];
        for (int seed = first; seed < first + inputs && finds.Count < MostFinds; seed++)
        {
            try
            {
                T outcome = attempt(seed);
                counts[outcome] = counts.GetValueOrDefault(outcome) + 1;
            }
            catch (Exception error)
            {
                finds.Add($"Seed {seed}: {error}");
            }
        }

        TestContext.Out.WriteLine(string.Join(", ", counts));
        Assert.That(finds, Has.Count.Zero, string.Join("\n\n", finds));
        Assume.That(inputs, Is.AtLeast(Math.Min(usualInputs, 100)), "No input failed, but so few say nothing about their reach.");
        return counts.ToDictionary(count => count.Key, count => (double)count.Value / inputs);
    }

    public static byte[] Mutate(byte[] original, Rng rng)
    {
        List<byte> bytes = [.. original];
        for (int edits = rng.Between(1, 3); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = rng.Below(bytes.Count), length = Math.Min(rng.Between(1, 8), bytes.Count - at);
            switch (rng.Below(5))
            {
                case 0:
                    bytes.RemoveRange(at, length);
                    break;
                case 1:
                    bytes.InsertRange(rng.Below(bytes.Count), bytes.GetRange(at, length));
                    break;
                case 2:
                    bytes[at] = (byte)rng.Next();
                    break;
                default:
                    bytes[at] ^= (byte)(1 << rng.Below(8));
                    break;
            }
        }

        return [.. bytes];
    }

    private static int? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;
}
