using System.Security.Cryptography;
using System.Text;
using GBBG.Cli.Export;
using GBBG.Cli.Sandbox;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using static System.FormattableString;

namespace GBBG.Cli.Tests;

/// <summary>
/// Holds the whole output of many settlements and buildings to the hashes in tests/pins, so that a change which is meant to
/// alter nothing can show that it does not.
/// </summary>
internal sealed class PinTests
{
    private const int BuildsPerGrammar = 6;
    private static readonly Content Shipped = ContentLoader.Load(Repo.ShippedAssets());

    [Test]
    public void EveryPinHolds()
    {
        string file = Repo.PathOf("tests/pins/pins.tsv");
        string[] found = [.. Settlements().Concat(Buildings()).AsParallel().AsOrdered().Select(pin => pin())];
        if (Environment.GetEnvironmentVariable("GBBG_RENEW_PINS") == "1")
        {
            File.WriteAllText(file, string.Join('\n', found) + '\n');
        }

        string[] pinned = File.ReadAllLines(file);
        Assert.That(found.Except(pinned), Is.Empty, "If the change is meant, run tests/pins/renew.");
        Assert.That(found, Has.Length.EqualTo(pinned.Length).And.Length.AtLeast(200));
    }

    private static IEnumerable<Func<string>> Settlements() =>
        from kind in new[] { ("hamlet", 48), ("village", 42), ("town", 12), ("grid", 6), ("density", 6) }
            .Concat(Shipped.Types.Where(type => type.Rarity > 0).Select(type => (type.Name, 3)))
        from seed in Enumerable.Range(0, kind.Item2)
        select (Func<string>)(() => Settlement(kind.Item1, seed));

    private static IEnumerable<Func<string>> Buildings() =>
        from entry in Shipped.Grammars.Grammars
        where entry.Sizes is not null && !entry.Uri.Contains('/', StringComparison.Ordinal)
        from seed in Enumerable.Range(0, BuildsPerGrammar)
        select (Func<string>)(() => Building(entry, seed));

    private static string Settlement(string type, int seed)
    {
        Landform[] forms = Enum.GetValues<Landform>();
        (Landform form, Style style) = (forms[seed % forms.Length], Shipped.Styles[seed / 2 % Shipped.Styles.Count]);
        var request = new SettlementRequest(SandboxTerrain.Middle, SandboxTerrain.Middle, seed)
        {
            Type = type,
            Style = style.Name,
            Ruin = seed % 7 == 3 ? 0.6 : 0,
            IsAbandoned = seed % 7 == 5,
        };
        SettlementPlan plan = SettlementPlanner.Plan(
            Shipped, SandboxTerrain.Create(form, seed, SandboxTerrain.ClimateFor(style)), request);
        string name = Invariant($"{type} seed {seed} {form} {style.Name} ruin {request.Ruin}");
        string facts = plan.Name + Encoding.UTF8.GetString(SettlementReport.Of(plan)) + string.Concat(plan.Columns.Select(
            column => Invariant($"{column.X},{column.Z},{column.Level},{column.Base},{(int)column.Use};")));
        return $"{name}\t{Hash(plan.Structure, facts)}";
    }

    private static string Building(GrammarEntry entry, int seed)
    {
        SizeRange sizes = entry.Sizes;
        Style style = Shipped.Styles[seed % Shipped.Styles.Count];
        var request = new BuildRequest(new[] { sizes.Min, sizes.Middle, sizes.Max }[seed % 3])
        {
            Seed = seed,
            Facing = (Direction)(seed % 4),
            Attributes = new Dictionary<string, Value> { ["ruin"] = seed == BuildsPerGrammar - 1 ? 0.5 : 0 },
        };
        return Invariant($"{entry.Uri} seed {seed}\t{Hash(Builder.Build(entry.Load(), request.InStyle(style)), "")}");
    }

    // By the finished cells, so that neither the order of painting nor that of the palette counts.
    private static string Hash(Structure structure, string facts)
    {
        Dictionary<BlockState, ulong> states = new(ReferenceEqualityComparer.Instance);
        ulong sum = Digest(Encoding.UTF8.GetBytes(facts));
        foreach ((Int3 at, BlockState state) in BlockGrid.Of(structure).Cells())
        {
            if (!states.TryGetValue(state, out ulong digest))
            {
                string decor = string.Concat(state.Decor?.Items.Select(item => Invariant($"{item.Place}{item.Code}")) ?? []);
                states[state] = digest = Digest(
                    [.. Encoding.UTF8.GetBytes($"{state.Code} {state.Fluid} {decor}"),
                        .. state.Entity is null ? [] : EntityTree.Save(state.Entity)]);
            }

            sum += Rng.Mix(Rng.Mix(Rng.Mix(digest, at.X), at.Y), at.Z);
        }

        return Invariant($"{sum:x16}");
    }

    private static ulong Digest(byte[] bytes) => BitConverter.ToUInt64(SHA256.HashData(bytes));
}
