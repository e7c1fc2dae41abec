using GBBG.Core.Advice;
using GBBG.Core.Binding;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Syntax;
using GBBG.Core.Tests.Derivation;
using GBBG.Core.Text;

namespace GBBG.Core.Tests.Syntax;

/// <summary>Any text gives blocks or a diagnostic.</summary>
internal sealed class FuzzTests
{
    // What Windows gives a thread; Linux gives eight times as much.
    private const int StackSize = 1 << 20;

    private enum Outcome { Refused, Failed, Built }

    [Test, Category(Fuzzing.Category)]
    public void AMutantGivesBlocksOrADiagnostic([Values] Dialect dialect)
    {
        var mutator = new Mutator(
        [
            .. from folder in (string[])["grammars/examples", "tests/conformance"]
               from file in Directory.GetFiles(Repo.PathOf(folder), "*.pag").Order(StringComparer.Ordinal)
               let text = File.ReadAllText(file).ReplaceLineEndings("\n")
               where Parser.Parse(new SourceText("", text)).Dialect == dialect
               select text,
        ]);

        Dictionary<Outcome, double> shares = Fuzzing.Run(400, seed => Try(WithMissingRules(mutator.Mutant(seed)), seed));

        Assert.That(shares.GetValueOrDefault(Outcome.Refused), Is.GreaterThan(0.1));
        Assert.That(shares.GetValueOrDefault(Outcome.Built), Is.GreaterThan(0.1));
    }

    /// <summary>The piece between the marks is repeated on both sides of the nesting limit, and far past it.</summary>
    [TestCase("a ::- «{ »null« }»;")]
    [TestCase("a ::- «divide x { [1] »null« }»;")]
    [TestCase("a ::- «try »null;")]
    [TestCase("a ::- «repeat xyz [1] »null;")]
    [TestCase("a ::- «grid y [1] »null;")]
    [TestCase("a ::- «with(n = 1) support(»Set(\"x\" + n)«)»;")]
    [TestCase("a : «(»true«)» ::- null;")]
    [TestCase("a : «!»visible(street) ::- null; a ::- null;")]
    [TestCase("a : «width > 1 && »true ::- null; a ::- null;")]
    [TestCase("a ::- Set(«if(width > 1, \"x\", »\"y\"«)»);")]
    [TestCase("k := «[»1«]»; a ::- null;")]
    [TestCase("#rules a ::- «Subdiv(X, r){»null«}»;")]
    [TestCase("#rules a ::- «Comp(upside){Repeat(X, 9){»null«}}»;")]
    [TestCase("Axiom width: 1 depth: 1 height: 9 Grammar 1: lot -> «[ »door« ]»")]
    [TestCase("Axiom width: 1 depth: 1 height: 9 Grammar 1: lot -> «Repeat( XYZ, 1 ) { »door« }»")]
    [TestCase("Axiom width: 1 depth: 1 height: 9 Grammar 1: lot -> S( «(»1«)», «-»0, 1«+1» ) door")]
    public void NestingIsBoundedBeforeTheStackIs(string pattern)
    {
        string Nested(int times) =>
            string.Concat(pattern.Split('«', '»')
                .Select((piece, i) => i % 2 == 0 ? piece : string.Concat(Enumerable.Repeat(piece, times))));

        int deepest = Enumerable.Range(1, TokenReader.NestingLimit).Reverse()
            .First(times => Parser.Parse(new SourceText("", Nested(times))).Diagnostics.Count == 0);

        Assert.That(Try(Nested(deepest), 0), Is.EqualTo(Outcome.Built));
        Assert.That(Pag.Compile(Nested(20_000)).Diagnostics.Select(problem => problem.Code), Does.Contain("PAG0106"));
    }

    [TestCase("a : {0} > 0 ::- null;", "width")]
    [TestCase("Axiom width: 1 depth: 1 height: 9 Grammar 1: lot : {0} > 0 -> door", "Scope.sx")]
    public void ChainsInsideChainsCountAsOneTree(string frame, string operand)
    {
        string chains = new string('(', 90) + operand
            + string.Concat(Enumerable.Repeat(string.Concat(Enumerable.Repeat("+1", 90)) + ")", 90));

        Assert.That(Pag.Compile(frame.Replace("{0}", chains)).Diagnostics.Single().Code, Is.EqualTo("PAG0106"));
    }

    [TestCase("a ::- repeat x { b }; b ::- divide x ;")]
    [TestCase("a ::- grid y { b }; b ::- divide x [1] null };")]
    [TestCase("a ::- repeat x ;")]
    [TestCase("a ::- split x ;")]
    [TestCase("a ::- margin y [1] ;")]
    public void AnOperationWithoutItsArmsIsOneError(string text) =>
        Assert.That(Pag.Compile(text).Diagnostics.Single().Code, Is.EqualTo("PAG0105"));

    // A piece of another grammar brings that grammar's symbols, which would keep it from ever being derived.
    private static string WithMissingRules(string text)
    {
        FileSyntax file = Parser.Parse(new SourceText("", text));
        RuleSyntax[] rules = [.. file.Declarations.OfType<RuleSyntax>()];
        return text + string.Concat(rules.SelectMany(rule => rule.Successor.AllItems()).OfType<CallItem>()
            .Where(call => call.Arguments is null).Select(call => call.Name.Text)
            .Except([.. rules.Select(rule => rule.Symbol.Text), .. Keywords.Primitives])
            .Select(name => $"\n{name} ::- Set(\"rock-chalk\");"));
    }

    private static Outcome Try(string text, int seed)
    {
        (Outcome outcome, Exception? crash) = (default, null);
        var thread = new Thread(() =>
        {
            try
            {
                outcome = Run(text, seed);
            }
            catch (Exception error)
            {
                crash = error;
            }
        }, StackSize);
        thread.Start();
        thread.Join();
        return crash is null ? outcome : throw new InvalidOperationException(text, crash);
    }

    private static Outcome Run(string text, int seed)
    {
        Compilation compiled = Pag.Compile(text);
        Inspect(compiled.Diagnostics);
        Assert.That(compiled.Diagnostics.Any(problem => problem.IsError), Is.EqualTo(compiled.Grammar is null));
        if (compiled.Grammar is not { } grammar)
        {
            return Outcome.Refused;
        }

        Inspect(Adviser.Advise(grammar));
        try
        {
            Int3 size = Int3.Min(grammar.Sizes?.Max ?? new Int3(9, 8, 7), new Int3(40, 24, 30));
            Builder.Build(grammar, new BuildRequest(size) { Seed = seed, Facing = Directions.Horizontal[seed % 4] });
            return Outcome.Built;
        }
        catch (DiagnosticException failure)
        {
            Inspect([failure.Diagnostic]);
            return Outcome.Failed;
        }
    }

    private static void Inspect(IEnumerable<Diagnostic> problems)
    {
        foreach (Diagnostic problem in problems)
        {
            Assert.That(problem.Location.Span.End, Is.InRange(problem.Location.Span.Start, problem.Location.Source.Text.Length));
            Assert.That(problem.ToString(), Does.StartWith(problem.Headline));
        }
    }
}
