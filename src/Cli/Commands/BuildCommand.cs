using System.CommandLine;
using GBBG.Cli.Commands.Options;
using GBBG.Cli.Export;
using GBBG.Cli.Meshing;
using GBBG.Cli.Meshing.Models;
using GBBG.Cli.Packs;
using GBBG.Cli.Pictures;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Text;
using SkiaSharp;

namespace GBBG.Cli.Commands;

/// <summary><c>gbbg build</c>: one building from a grammar or a schematic, or a sheet of many seeds.</summary>
internal sealed class BuildCommand : Command
{
    private const int MostSeeds = 100;

    private readonly Argument<string> file = new("FILE")
    {
        Description = "A .pag file, a WorldEdit .json file, or a name from 'gbbg list'.",
    };

    private readonly Option<int?> seeds = Parsed.Whole(
        "--seeds", "N", "Draw so many seeds side by side. Without --size, their sizes vary over the declared range.",
        1, MostSeeds);

    private readonly Option<Ground?> ground = Parsed.Word(
        "--ground", "What a picture shows around the floor. Default: grass for a grammar with a #type and declared sizes.",
        ("grass", Ground.Grass), ("none", Ground.None));

    private readonly Option<bool> asBuilding = new("--as-building")
    {
        Description = "Take a schematic as a settlement would: on its own ground, facing its front, in the sizes that it allows.",
    };

    private readonly BuildOptions building;
    private readonly StyleOption styles;
    private readonly ContentOptions content;
    private readonly OutputOptions outputs;

    public BuildCommand()
        : base("build", "Derive one building, and draw it or write its blocks.")
    {
        Add(file);
        building = new BuildOptions(this);
        styles = new StyleOption(this);
        Add(seeds);
        content = new ContentOptions(this);
        outputs = new OutputOptions(this);
        Add(ground);
        Add(asBuilding);
        Action = new CommandAction(Run);
    }

    private enum Ground { None, Grass }

    /// <summary>The size that a seed has on a sheet.</summary>
    public static Int3 SizeFor(long seed, SizeRange range)
    {
        var rng = new Rng(Rng.Mix((ulong)seed, "size"));
        return new Int3(
            rng.Between(range.Min.X, range.Max.X), rng.Between(range.Min.Y, range.Max.Y), rng.Between(range.Min.Z, range.Max.Z));
    }

    private static string PictureNameFor(string name) =>
        Path.GetFileNameWithoutExtension(name[(name.LastIndexOf(':') + 1)..]) + ".png";

    private static void Write(Output output, Structure structure, BlockCatalog catalog, string subject, Func<BlockGrid> pictured)
    {
        BlockGrid blocks = Exporter.GridOf(structure);
        if (output.Files.Count > 0)
        {
            output.Call.Say($"{subject}: {blocks.Cells().Count(cell => !cell.State.IsAir):N0} blocks");
        }

        ILookup<bool, string> files = output.Files.ToLookup(path => Exporter.FormatOf(path) == ExportFormat.Picture);
        (output with { Files = [.. files[false]] }).Write(blocks, catalog);
        (output with { Files = [.. files[true]], PrintsBlocks = false }).Write(blocks, catalog, pictured);
    }

    private static string Caption(BuildRequest request) =>
        FormattableString.Invariant($"seed {request.Seed}, {BuildOptions.Spell(request.Size)}");

    private int Run(Invocation call)
    {
        string name = call.Get(file)!;
        Output output = outputs.Read(call, PictureNameFor(name));
        if (File.Exists(name) && output.Files.Any(path => Path.GetFullPath(path) == Path.GetFullPath(name)))
        {
            throw CommandException.BadCall($"'{name}' is the file being read; write to another");
        }

        var finder = new GrammarFinder(content.Load(call));
        List<Diagnostic> problems = [];
        Schematic? schematic = call.Get(asBuilding) ? null : finder.FindSchematic(name, problems);
        if (call.Report(problems))
        {
            return ExitStatus.BadInput;
        }

        if (schematic is not null)
        {
            return Place(output, schematic, finder.Library.Blocks);
        }

        Compilation compilation = finder.CompileBuilding(name);
        return call.Report(compilation.Diagnostics)
            ? ExitStatus.BadInput
            : Derive(output, compilation.Grammar!, styles.Read(call, finder.Around(name).Assets));
    }

    private int Place(Output output, Schematic schematic, BlockCatalog catalog)
    {
        Invocation call = output.Call;
        if (building.ForGrammars.Append(seeds).Append(styles.Option).FirstOrDefault(call.Has) is { } option)
        {
            call.Say($"gbbg: {option.Name} means nothing for a schematic, and is ignored; add {asBuilding.Name}");
        }

        // Like a building's, the box starts at (0, 0, 0) in every facing.
        Orientation toSouth = Orientation.Facing(schematic.Front).Inverse;
        Orientation onward = Orientation.Facing(call.Get(building.Facing) ?? Direction.South);
        Box box = onward.Apply(toSouth.Apply(Box.At(Int3.Zero, schematic.Size)));
        Structure turned = schematic.Structure.Turn(toSouth, catalog).Turn(onward, catalog).Move(-box.Min);
        string subject = $"{call.Get(file)}, {BuildOptions.Spell(box.Size)}";
        Write(output, turned, catalog, subject, () => Scene(call, turned, box.Move(-box.Min), catalog, isForVillages: false));
        return ExitStatus.Done;
    }

    private int Derive(Output output, Grammar grammar, Style? style)
    {
        BuildRequest request = building.Read(output.Call, grammar);
        if (output.Call.Get(seeds) is { } count)
        {
            return DrawSheet(output, grammar, style, request, count);
        }

        Structure built = Builder.Build(grammar, request.InStyle(style));
        string subject = $"{output.Call.Get(file)}, {Caption(request)}";
        Write(output, built, grammar.Library.Blocks, subject, () => Scene(output.Call, built, request.Box, grammar));
        return ExitStatus.Done;
    }

    private BlockGrid Scene(Invocation call, Structure built, Box box, Grammar grammar) =>
        Scene(call, built, box, grammar.Library.Blocks, isForVillages: grammar is { Type: not null, Sizes: not null }
            || call.Get(asBuilding));

    private BlockGrid Scene(Invocation call, Structure built, Box box, BlockCatalog catalog, bool isForVillages) =>
        Exporter.GridOf((call.Get(ground) is { } wanted ? wanted == Ground.Grass : isForVillages)
            ? Lawn.Under(built, box, catalog)
            : built).WithFigures(built.Creatures);

    private int DrawSheet(Output output, Grammar grammar, Style? style, BuildRequest first, int count)
    {
        Invocation call = output.Call;
        if (output.PrintsBlocks || output.Files.Any(path => Exporter.FormatOf(path) != ExportFormat.Picture))
        {
            throw CommandException.BadCall("--seeds draws a picture; write it with -o FILE.png");
        }

        List<(Mesh, string)> subjects = [];
        for (int i = 0; i < count; i++)
        {
            long seed = unchecked(first.Seed + i);
            Int3 size = call.Has(building.Size) ? first.Size : SizeFor(seed, grammar.Sizes!);
            BuildRequest request = first with { Seed = seed, Size = size };
            try
            {
                BlockGrid blocks = Scene(call, Builder.Build(grammar, request.InStyle(style)), request.Box, grammar);
                subjects.Add((Mesher.Build(blocks, grammar.Library.Blocks, output.Picture.Cut), Caption(request)));
            }
            catch (DiagnosticException failure)
            {
                call.Report([failure.Diagnostic]);
                throw CommandException.BadInput(
                    FormattableString.Invariant($"that was with --seed {seed} --size {BuildOptions.Spell(size)}"));
            }
        }

        using SKImage sheet = ContactSheet.Draw(subjects, output.Picture);
        foreach (string path in output.Files)
        {
            output.Save(path, Picture.Encode(sheet, Exporter.IsJpeg(path)));
        }

        return ExitStatus.Done;
    }
}
