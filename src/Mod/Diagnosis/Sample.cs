using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Text;
using GBBG.Mod.Loading;

namespace GBBG.Mod.Diagnosis;

/// <summary>Something to build, question the game about, and take away again.</summary>
/// <param name="Name">For the report.</param>
/// <param name="Structure">Its blocks, in the world.</param>
/// <param name="Rooms">The cells of which to ask whether they are in a room.</param>
internal sealed record Sample(string Name, Structure Structure, IReadOnlyList<Int3> Rooms)
{
    /// <summary>All samples keep within a cube of this side.</summary>
    public const int Side = 32;

    public const string Grammar = "gbbg:parts/samples";

    private const int MostBuildings = 40;
    private static readonly Int3 RoomSize = new(9, 10, 9), Margin = new(2, 0, 2);

    /// <summary>Derives them one by one as they are asked for, on any thread.</summary>
    /// <param name="library">The server's content.</param>
    /// <param name="doors">The codes of the server's doors.</param>
    /// <param name="corner">The least corner of the cube.</param>
    public static IEnumerable<Sample> All(Library library, IEnumerable<string> doors, Int3 corner)
    {
        BlockCatalog catalog = library.Catalog;
        Grammar parts = library.Content.Grammars.Find(Grammar) ?? throw new Chat.RefusalException("unknown-grammar", Grammar);
        Sample Part(string start, string attribute, string value)
        {
            var request = new BuildRequest(RoomSize)
            {
                Origin = corner + Margin,
                Start = start,
                Attributes = new Dictionary<string, Value> { [attribute] = value },
            };
            Int3[] rooms = start == "oddities" ? [] : [request.Origin + new Int3(RoomSize.X / 2, 1, RoomSize.Z / 2)];
            return new Sample($"{start} {value}".Trim(), Cleared(Builder.Build(parts, request)), rooms);
        }

        IEnumerable<string> covers =
            catalog.RoofMaterials.Where(cover => catalog.Traits(catalog.Roof(cover)!.Slope).Form == BlockForm.Slope);
        return covers.SelectMany(cover => new[] { Part("gabledRoom", "cover", cover), Part("hippedRoom", "cover", cover) })
            .Concat(doors.Select(door => Part("doorRoom", "door", door)))
            .Append(Part("oddities", "cover", ""))
            .Concat(library.Content.Styles.Select(style => Furnishings(style, catalog, corner)))
            .Concat(Buildings(library, corner));
    }

    private static IEnumerable<Sample> Buildings(Library library, Int3 corner)
    {
        var cube = Box.At(corner, Int3.One * Side);
        foreach (GrammarEntry entry in library.Content.Grammars.Grammars.Where(
            entry => entry is { Sizes: not null, Type: not null })
            .Take(MostBuildings))
        {
            foreach ((int seed, Style style) in library.Content.Styles.Index())
            {
                var request = new BuildRequest(entry.Sizes!.Min)
                {
                    Origin = corner + Margin + Direction.Up.Step(),
                    Facing = (Direction)(seed % 4),
                    Seed = seed,
                    Ground = (_, _) => corner.Y + 1,
                };
                if (cube.Contains(request.Box) && TryBuild(entry, request.InStyle(style)) is { } built)
                {
                    var all = new StructureBuilder();
                    all.Fill(
                        request.Box.Grow(Margin).WithRange(1, corner.Y, corner.Y + 2), library.Catalog.Resolve("rock-granite"));
                    all.Add(built);
                    Structure whole = Cleared(all.Build()).With([], built.Creatures).Slice(cube);
                    Int3[] beds =
                    [
                        .. BlockGrid.Of(whole).Cells()
                            .Where(cell => library.Catalog.Traits(cell.State) is { Form: BlockForm.Bed, Anchor: (0, 0, 0) })
                            .Select(cell => cell.Position + Direction.Up.Step()),
                    ];
                    yield return new Sample($"{entry.Uri} {style.Name}", whole, beds);
                }
            }
        }
    }

    // The plain doctor reports a grammar that fails.
    private static Structure? TryBuild(GrammarEntry entry, BuildRequest request)
    {
        try
        {
            return Builder.Build(entry.Load(), request);
        }
        catch (DiagnosticException)
        {
            return null;
        }
    }

    // What the planner places itself. Each block is let into rock on five sides, so that whatever it hangs from is there.
    private static Sample Furnishings(Style style, BlockCatalog catalog, Int3 corner)
    {
        const int row = Side / 2 - 1;
        BlockState[] states =
        [
            .. style.Specs.Select(spec => catalog.ResolveSpec(Style.Expand(spec, style.Woods[0], "granite"))).Distinct()
                .Where(state => catalog.Companions(state).Count == 0 && !catalog.Traits(state).IsFluid
                    && (state.Entity is not null || catalog.Traits(state).Form is BlockForm.Small or BlockForm.Furniture))
                .Take(row * row),
        ];
        var all = new StructureBuilder();
        all.Fill(Box.At(corner, new Int3(Side - 1, 3, (2 * (states.Length / row)) + 3)), catalog.Resolve("rock-granite"));
        foreach ((int i, BlockState state) in states.Index())
        {
            all.Set(corner + new Int3((2 * (i % row)) + 1, 1, (2 * (i / row)) + 1), state);
        }

        return new Sample($"furnishings {style.Name}", all.Build().Slice(Box.At(corner, Int3.One * Side)), []);
    }

    // With air all round, so that the answers are about the sample and not about what stands beside it.
    private static Structure Cleared(Structure structure)
    {
        var all = new StructureBuilder();
        all.Fill(
            structure.Bounds.Grow(Int3.One).WithRange(1, structure.Bounds.Min.Y, structure.Bounds.End.Y + 1), BlockState.Air);
        all.Add(structure);
        return all.Build();
    }
}
