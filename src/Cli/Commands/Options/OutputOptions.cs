using System.CommandLine;
using GBBG.Cli.Export;
using GBBG.Cli.Pictures;

namespace GBBG.Cli.Commands.Options;

/// <summary>
/// <c>-o</c>, <c>--format</c>, <c>--view</c>, <c>--cut</c> and <c>--scale</c>: where a command's blocks go, and in what form.
/// </summary>
internal sealed class OutputOptions
{
    private readonly Option<string[]> files = new("--output", "-o")
    {
        HelpName = "FILE",
        Description =
            "Write a picture (.png, .jpg), a WorldEdit schematic (.json), a glTF model (.glb) "
            + "or a block list (.txt). Repeatable.",
    };

    private readonly Option<ExportFormat?> printBlocks = Parsed.Word(
        "--format", "Print a line for each block: x, y, z and code, with tabs between.", ("blocks", ExportFormat.BlockList));

    private readonly Option<Corner?> view = Parsed.Option(
        "--view", "se|sw|nw|ne", "The corner that a picture is seen from. Default: se.", "se, sw, nw or ne", Corners.Parse);

    private readonly Option<int?> cut = Parsed.Whole(
        "--cut", "Y", "Leave the blocks above this height out of a picture or model, to show the inside.", -1_000_000, 1_000_000);

    private readonly Option<double?> scale = Parsed.Number(
        "--scale", "PIXELS", "The length of a block's edge in a picture. Default: to suit the subject.", 0.25, 256);

    private readonly Option<Eye?> eye = Parsed.Option(
        "--eye", "X,Y,Z,HEADING,TILT",
        "Draw what a walker in this cell sees, looking so many degrees clockwise from north, and upward. Default: 0 and 0.",
        FormattableString.Invariant($"three to five whole numbers, such as 5,1,18,20, with a tilt of at most {Eye.SteepestTilt}"),
        Eye.Parse);

    public OutputOptions(Command command)
    {
        foreach (Option option in new Option[] { files, printBlocks, view, cut, scale, eye })
        {
            command.Add(option);
        }
    }

    /// <summary>Reads and checks the options. Call it before long work, so that a mistyped file name costs no wait.</summary>
    /// <param name="call">The run of the command.</param>
    /// <param name="defaultFile">Written when the caller asks for no output.</param>
    public Output Read(Invocation call, string? defaultFile)
    {
        bool prints = call.Has(printBlocks);
        string[] named = call.Get(files) ?? [];
        string[] paths = named.Length > 0 || prints || defaultFile is null ? named : [defaultFile];
        foreach (string path in paths)
        {
            if (Exporter.FormatOf(path) is null)
            {
                throw CommandException.BadCall(
                    $"cannot tell what to write to '{path}': end its name in .png, .jpg, .json, .glb or .txt");
            }

            AtomicFile.CheckPlace(path);
        }

        if (call.Has(eye) && (call.Has(view) || call.Has(scale)))
        {
            throw CommandException.BadCall("--eye says where the picture is taken from, so leave out --view and --scale");
        }

        return new Output(call, paths, prints,
            new PictureOptions(call.Get(view) ?? Corner.SouthEast, call.Get(cut), call.Get(scale)) { Eye = call.Get(eye) });
    }
}
