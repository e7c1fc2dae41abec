using System.Collections.Concurrent;
using GBBG.Core.Assets;
using GBBG.Core.Schematics.Houses;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>Follows imports and invocations from file to file, reading each once and refusing cycles. Not thread-safe.</summary>
/// <param name="isAsShipped">As <see cref="AssetSet.IsAsShipped"/>.</param>
internal sealed class GrammarLoader(
    GrammarLibrary library, IReadOnlyDictionary<string, Asset> files, Func<string, bool>? hasMod, bool isAsShipped)
{
    /// <summary>Bounds the recursion here, and that of one grammar invoking the next.</summary>
    public const int ChainLimit = 16;

    /// <summary>So many bound grammars are kept. One that imports the house parts takes 0.6 MB.</summary>
    public const int KeptLimit = 48;

    private readonly Dictionary<string, Module> modules = [];
    private readonly Dictionary<string, GrammarEntry> entries = [];

    // The least recently used first.
    private readonly OrderedDictionary<string, Compilation> kept = [];

    // Each grammar finds the faults of its imports anew, and all share one copy.
    private readonly ConcurrentDictionary<Diagnostic, Diagnostic> diagnostics = new();
    private readonly List<string> importing = [];
    private readonly List<string> invoking = [];

    public GrammarEntry EntryOf(string uri)
    {
        if (!entries.ContainsKey(uri) && IsTrusted(uri))
        {
            entries[uri] = new GrammarEntry(library, Read(uri), null);
        }
        else if (!entries.ContainsKey(uri))
        {
            Compile(uri);
        }

        return entries[uri];
    }

    public Compilation Compile(string uri)
    {
        if (entries.GetValueOrDefault(uri) is { Loads: false } broken)
        {
            return new Compilation(null, broken.Diagnostics);
        }

        if (!kept.Remove(uri, out Compilation? compilation))
        {
            compilation = Shared(Bind(Read(uri)));
            entries.TryAdd(uri, new GrammarEntry(library, Read(uri), compilation));
        }

        kept[uri] = compilation;
        if (kept.Count > KeptLimit)
        {
            kept.RemoveAt(0);
        }

        return compilation;
    }

    public Compilation Compile(FileSyntax file, string uri) => Bind(Link(uri, file));

    public GrammarEntry EntryOf(House house, string uri, string file)
    {
        Module module = Link(uri, HouseGrammar.For(house, file)) with { House = house };
        return new GrammarEntry(library, module, Bind(module));
    }

    public IEnumerable<string> ImportsOf(string uri) => Read(uri).Imports.Select(module => module.Uri);

    /// <summary>
    /// Compiles files side by side. One that invokes another would come back to this loader, so it is left for later.
    /// </summary>
    public void CompileAhead(IEnumerable<string> uris)
    {
        Module[] ready =
        [
            .. uris.Where(uri => !entries.ContainsKey(uri) && !IsTrusted(uri))
                .OrderBy(uri => !uri.StartsWith("gbbg:", StringComparison.Ordinal))
                .Select(ReadOneOfMany).Where(module => !module.Imports.Append(module).SelectMany(file => file.Definitions)
                    .Any(definition => definition.Invokes)),
        ];
        if (ready.Length > 0)
        {
            BindSideBySide(ready);
        }
    }

    private void BindSideBySide(Module[] ready)
    {
        var found = new GrammarEntry[ready.Length];
        var first = new Compilation[Math.Min(ready.Length, KeptLimit - kept.Count)];

        // A long load leaves a core to the server's ticks.
        int cores = ready.Length > KeptLimit ? Math.Max(1, Environment.ProcessorCount - 1) : -1;
        Parallel.For(0, ready.Length, new ParallelOptions { MaxDegreeOfParallelism = cores }, i =>
        {
            Compilation compiled = Shared(new Binder(library, this, ready[i]).Bind());
            found[i] = new GrammarEntry(library, ready[i], compiled);
            if (i < first.Length)
            {
                first[i] = compiled;
            }
        });
        Array.ForEach(found, entry => entries[entry.Uri] = entry);
        for (int i = 0; i < first.Length; i++)
        {
            kept[ready[i].Uri] = first[i];
        }
    }

    /// <summary>The file that an <c>import</c> or an <c>invoke</c> in another names, if there is one.</summary>
    public Module? Named(string from, string name) =>
        Follow(from, Problems.WholeFile(from), name, [], "import", new ProblemList()) is { } uri ? Read(uri) : null;

    /// <summary>The grammar that an <c>invoke</c> names, or null after reporting why not.</summary>
    public Grammar? Invoked(Module from, Name name, ProblemList problems)
    {
        if (Follow(from.Uri, from.Source.At(name.Span), name.Text, invoking, "invoke", problems) is not { } uri)
        {
            return null;
        }

        Compilation invoked = Compile(uri);
        problems.AddRange(invoked.Diagnostics.Where(problem => problem.IsError));
        if (invoked.Grammar is { Start: null })
        {
            problems.Add(Problems.NoStart(from.Source.At(name.Span), uri));
        }

        return invoked.Grammar;
    }

    private bool IsTrusted(string uri) => isAsShipped && !GrammarLibrary.IsPart(uri)
        && files.GetValueOrDefault(uri)?.Domain == AssetSet.ShippedDomain && Read(uri).Diagnostics.Count == 0;

    private Compilation Shared(Compilation compiled) =>
        compiled with { Diagnostics = [.. compiled.Diagnostics.Select(problem => diagnostics.GetOrAdd(problem, problem))] };

    private Compilation Bind(Module module)
    {
        invoking.Add(module.Uri);
        Compilation compilation = new Binder(library, this, module).Bind();
        invoking.RemoveAt(invoking.Count - 1);
        return compilation;
    }

    // Syntax trees all survive, and moving hundreds of them in one collection would stop a server for longer than a tick.
    private Module ReadOneOfMany(string uri, int number)
    {
        if (number % KeptLimit == KeptLimit - 1)
        {
            GC.Collect(generation: 1);
        }

        return Read(uri);
    }

    public Module Read(string uri)
    {
        if (!modules.TryGetValue(uri, out Module? module))
        {
            List<Diagnostic> problems = [];
            Asset file = files.GetValueOrDefault(uri) ?? files[uri[..^Module.ReplacedMark.Length]].Replaced!;
            SourceText? source = file.ReadText(problems, Parser.FileSizeLimit);
            modules[uri] = module = Link(
                uri, source is null ? new FileSyntax(new SourceText(file.Name, ""), [], problems) : Parser.Parse(source));
        }

        return module;
    }

    public Module Link(string uri, FileSyntax file)
    {
        var problems = new ProblemList();
        problems.AddRange(file.Diagnostics);
        var header = Header.Read(file, problems);
        foreach (Name mod in header.Dependencies.Where(mod => hasMod?.Invoke(mod.Lower) == false))
        {
            problems.Add(Problems.MissingMod(file.Source.At(mod.Span), mod.Text));
        }

        List<Module> imports = [];
        HashSet<string> seen = [];
        bool complete = file.Declarations.Count > 0 || file.Diagnostics.Count == 0;
        importing.Add(uri);
        foreach (ImportSyntax import in file.Declarations.OfType<ImportSyntax>().TakeWhile(_ => !problems.IsFull))
        {
            string? found = Follow(uri, file.Source.At(import.Uri.Span), import.Uri.Text, importing, "import", problems);
            Module? imported = found is null ? null : Read(found);
            complete &= imported?.IsComplete == true;
            imports.AddRange(imported is null ? [] : imported.Imports.Append(imported).Where(module => seen.Add(module.Uri)));
        }

        imports = WithShippedPart(uri, file, imports);
        importing.RemoveAt(importing.Count - 1);
        file = Parser.Yielding(file, imports.SelectMany(module => module.Definitions).Select(definition => definition.Key));
        var linked = new Module(uri, file, header, imports, problems.Sorted()) { IsComplete = complete };
        return linked.Base is { } basis && linked.StartName == basis.StartName
            ? linked with { Header = header.Over(basis.Header) }
            : linked;
    }

    // A part that replaces another need hold only what it changes, and goes on working when the other gains a name.
    private List<Module> WithShippedPart(string uri, FileSyntax file, List<Module> imports)
    {
        if (!GrammarLibrary.IsPart(uri) || files.GetValueOrDefault(uri)?.Replaced is null)
        {
            return imports;
        }

        Module old = Read(uri + Module.ReplacedMark);
        HashSet<string> known = [.. imports.Select(module => module.File).Append(file).SelectMany(Module.PublicNamesOf)];
        return old.Imports.Append(old).SelectMany(module => Module.PublicNamesOf(module.File)).All(known.Contains)
            ? imports
            : [.. old.Imports.Append(old).UnionBy(imports, module => module.Uri)];
    }

    private string? Follow(string from, Location at, string name, List<string> chain, string verb, ProblemList problems)
    {
        string? uri = Candidates(from, name)
            .FirstOrDefault(candidate => files.ContainsKey(candidate) || chain.Contains(candidate));
        uri = uri == from && files.GetValueOrDefault(from)?.Replaced is not null ? uri + Module.ReplacedMark : uri;
        Diagnostic? problem = uri is null
            ? Problems.UnknownGrammar(at, name, Candidates(from,
                name).Select(near => Spelling.Nearest(near, files.Keys)).FirstOrDefault(near => near is not null))
            : chain.Contains(uri) ? Problems.Cycle(at, verb, chain.SkipWhile(link => link != uri).Append(uri))
            : chain.Count >= ChainLimit ? Problems.ChainTooLong(at, verb, ChainLimit) : null;
        if (problem is not null)
        {
            problems.Add(problem);
        }

        return problem is null ? uri : null;
    }

    // A name without a domain is looked for beside the file, then from the top of its domain, then among the shipped grammars.
    private static string[] Candidates(string from, string name)
    {
        name = name.ToLowerInvariant().Replace('\\', '/');
        name = name.EndsWith(GrammarLibrary.Extension, StringComparison.Ordinal)
            ? name[..^GrammarLibrary.Extension.Length]
            : name;
        return name.Contains(':', StringComparison.Ordinal)
            ? [name]
            : [from[..(from.LastIndexOfAny([':', '/']) + 1)] + name,
                from[..(from.IndexOf(':', StringComparison.Ordinal) + 1)] + name, "gbbg:" + name];
    }
}
