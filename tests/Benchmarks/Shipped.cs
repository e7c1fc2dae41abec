using GBBG.Cli.Packs;
using GBBG.Core.Binding;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Text;

namespace GBBG.Benchmarks;

internal static class Shipped
{
    public static Content Content { get; } = ContentLoader.Load(ContentFolder.Shipped());

    public static Grammar Compile(string text) => Content.Grammars.Compile(new SourceText("benchmark.pag", text)) is var compiled
        && compiled.Grammar is { } grammar ? grammar
            : throw new InvalidOperationException(string.Join('\n', compiled.Diagnostics));
}
