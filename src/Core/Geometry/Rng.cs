namespace GBBG.Core.Geometry;

/// <summary>
/// SplitMix64. The base library's generators and string hashes may differ between runs and versions; this never does.
/// </summary>
internal struct Rng(ulong seed)
{
    private const ulong Gamma = 0x9E3779B97F4A7C15;
    private ulong state = seed;

    /// <summary>A seed for one purpose or place, independent of its siblings.</summary>
    public static ulong Mix(ulong seed, long salt) => Scramble(Scramble(seed) + (Gamma * ((ulong)salt + 1)));

    public static ulong Mix(ulong seed, string salt)
    {
        foreach (char letter in salt)
        {
            seed = (seed ^ letter) * 0x100000001B3;
        }

        return Mix(seed, salt.Length);
    }

    public ulong Next() => Scramble(state += Gamma);

    /// <summary>From 0 up to, but not including, <paramref name="count"/>.</summary>
    public int Below(int count) => (int)Math.BigMul(Next(), (ulong)count, out _);

    /// <summary>Both ends included.</summary>
    public int Between(int low, int high) => low + Below(high - low + 1);

    public int Between((int Least, int Most) range) => Between(range.Least, range.Most);

    /// <summary>From 0 up to, but not including, 1.</summary>
    public double Fraction() => (Next() >> 11) * (1.0 / (1UL << 53));

    /// <summary>Below 2^31, so that an admin can type it into a command.</summary>
    public long ShortSeed() => (long)(Next() >> 33);

    /// <summary>Exponentially distributed with mean 1, by von Neumann's method, which needs no logarithm.</summary>
    public double Exponential()
    {
        for (int whole = 0; ; whole++)
        {
            double first = Fraction();
            bool isOdd = true;
            for (double last = first, next; (next = Fraction()) < last; last = next)
            {
                isOdd = !isOdd;
            }

            if (isOdd)
            {
                return whole + first;
            }
        }
    }

    public bool Chance(double probability) => Fraction() < probability;

    public T Pick<T>(IReadOnlyList<T> items) => items[Below(items.Count)];

    /// <summary>One item, with chances in proportion to the weights; null if they are all zero.</summary>
    public T? Pick<T>(IReadOnlyList<T> items, Func<T, double> weight)
        where T : class
    {
        double left = Fraction() * items.Sum(weight);
        return items.FirstOrDefault(item => (left -= weight(item)) < 0);
    }

    private static ulong Scramble(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
