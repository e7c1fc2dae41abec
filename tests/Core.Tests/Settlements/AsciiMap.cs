using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Tests.Settlements;

/// <summary>
/// Land drawn as text, with the expected result beside it: the two are parted by <c>|</c>. North is up. A digit is the height
/// of the ground, a full stop is 0, <c>~</c> is water, and <c>X</c> may not be touched. A test gives other letters a meaning.
/// </summary>
internal sealed class AsciiMap
{
    public const int Zero = Country.Water + 1;
    private readonly string[] given, expected;

    public AsciiMap(string drawing, string type = "village")
    {
        string[][] rows =
            [.. drawing.ReplaceLineEndings("\n").Split('\n').Select(row => row.Split('|', StringSplitOptions.TrimEntries))];
        (given, expected) = ([.. rows.Select(row => row[0])], [.. rows.Select(row => row[1])]);
        var limit = Box.At(Int3.Zero, new Int3(given[0].Length, 256, given.Length));
        var context =
            PlanningContext.Choose(Country.Shipped, new Country(ColumnAt), new SettlementRequest(0, 0, 1) { Limit = limit });
        Site = new Site(context, Country.Shipped.FindType(type), (0, 0), 100, 0);
        Land = new LandEditor(Site.Map);
    }

    public Site Site { get; }

    public LandEditor Land { get; }

    public IEnumerable<int> CellsOf(char letter) =>
        from z in Enumerable.Range(0, given.Length)
        from x in Enumerable.Range(0, given[z].Length)
        where given[z][x] == letter
        select Land.CellAt(new Int3(x, 0, z));

    /// <param name="draw">The letter for a cell of the result, or null for the one that was given.</param>
    public void Expect(Func<int, char?> draw)
    {
        string found = string.Join('\n', given.Select((row, z) =>
            string.Concat(row.Select((letter, x) => draw(Land.CellAt(new Int3(x, 0, z))) ?? letter))));
        Assert.That(found, Is.EqualTo(string.Join('\n', expected)), $"The result was\n{found}");
    }

    private TerrainColumn? ColumnAt(int x, int z) => given[z][x] switch
    {
        'X' => null,
        '~' => new TerrainColumn(Country.Water - 2, Country.Water),
        char letter => new TerrainColumn(Zero + (char.IsAsciiDigit(letter) ? letter - '0' : 0), Country.Water),
    };
}
