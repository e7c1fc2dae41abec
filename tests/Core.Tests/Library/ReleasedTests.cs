using GBBG.Core.Audit;
using GBBG.Core.Binding;
using GBBG.Core.Derivation;
using GBBG.Core.Tests.Derivation;

namespace GBBG.Core.Tests.Library;

/// <summary>Authors have copied the first release's buildings, and call its parts by name.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class ReleasedTests
{
    private static readonly string[] Styles = ["temperate", "cold", "arid", "tropical"];

    private static IEnumerable<string> Copies =>
        Directory.GetFiles(Repo.PathOf("tests/released/1/grammars")).Select(Path.GetFileName).Order(StringComparer.Ordinal);

    [Test]
    public void Every_name_is_still_there_with_its_parameters()
    {
        string[][] rows = [.. File.ReadLines(Repo.PathOf("tests/released/1/names.txt")).Skip(1).Select(line => line.Split(' '))];

        Assert.That(rows, Has.Length.GreaterThan(25));
        Assert.That(
            from row in rows
            let grammar = Pag.Library.CompilationOf("gbbg:" + row[0]).Grammar
            from name in row.Skip(1).Except(grammar.Attributes.Select(attribute => attribute.Name))
                .Except(grammar.Symbols.Where(one => !one.IsPrivate).Select(one => $"{one.Name}/{one.Parameters.Length}"))
            select $"{row[0]} {name}",
            Is.Empty);
    }

    // An older grammar may have any name without a dot, and would replace a part's rule or attribute of that name.
    [Test]
    public void The_parts_have_no_new_name_that_could_clash()
    {
        HashSet<string> known =
        [
            .. File.ReadAllText(Repo.PathOf("tests/released/1/names.txt")).Split(' ', '\n', '\r')
                .Select(name => name.Split('/')[0]),
        ];
        Grammar all = Pag.Load("""import "gbbg:parts/naves"; import "gbbg:parts/stalls"; a ::- null;""");

        Assert.That(all.Symbols.Where(symbol => !symbol.IsPrivate).Select(symbol => symbol.Name)
            .Concat(all.Attributes.Where(one => !one.IsPrivate && !one.IsBuiltIn).Select(one => one.Name))
            .Where(name => name != "a" && !name.Contains('.') && !known.Contains(name)), Is.Empty);
    }

    [TestCaseSource(nameof(Copies))]
    public void A_copy_passes_the_audit_on_todays_parts(string file)
    {
        Grammar grammar = Pag.Load(File.ReadAllText(Repo.PathOf("tests/released/1/grammars/" + file)));

        Assert.That(Enumerable.Range(0, 8).SelectMany(seed => BuildingAudit.Run(grammar,
            new BuildRequest(seed < 4 ? grammar.Sizes.Min : grammar.Sizes.Max)
            {
                Seed = seed,
                Attributes = new Dictionary<string, Value> { ["style"] = Styles[seed % 4] },
            })), Is.Empty);
    }
}
