using System.Collections.Concurrent;
using System.CommandLine;
using System.Globalization;
using GBBG.Cli.Commands;
using GBBG.Cli.Commands.Options;
using GBBG.Cli.Export;
using GBBG.Cli.Pictures;
using GBBG.Core.Audit;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.World;
using SkiaSharp;
using Spectre.Console;

namespace GBBG.Cli.Regions;

/// <summary><c>gbbg region</c>: a map of the settlements and roads that a server would get.</summary>
internal sealed class RegionCommand : Command
{
    private const int MostRegions = 32, ColumnsPerRegion = 256, MostShown = 40;

    private readonly Option<long?> seed = Parsed.Seed("Decides the land and the sites. Default: 0.");

    private readonly Option<(int, int)?> regions = Parsed.Option(
        "--regions", "WxD", "How many regions of 512 blocks, east and south from region 0, 0. Default: 4x4.",
        $"two whole numbers from 1 to {MostRegions}, such as 4x4", ParseRegions);

    private readonly Option<string?> config = new("--config") { HelpName = "FILE.json", Description = "A server's gbbg.json." };

    private readonly Option<string?> picture = new("--output", "-o")
    {
        HelpName = "FILE.png",
        Description = "The map, as .png or .jpg. Default: region.png, unless there is a report or an audit.",
    };

    private readonly Option<string?> report =
        new("--report") { HelpName = "FILE.json", Description = "Write the settlements and the roads." };

    private readonly Option<bool> audit = new("--audit")
    {
        Description = "Check the finished blocks of every settlement and road, and walk each road from end to end.",
    };

    private readonly ContentOptions packs;

    public RegionCommand()
        : base("region", "Map the settlements and roads of many regions, on built-in land.")
    {
        foreach (Option option in (Option[])[seed, regions, config, picture, report, audit])
        {
            Add(option);
        }

        packs = new ContentOptions(this);
        Action = new CommandAction(Run);
    }

    private static (int, int)? ParseRegions(string text) => Array.ConvertAll(
        text.Split('x', 'X', '×'), part => int.TryParse(part, CultureInfo.InvariantCulture, out int count) ? count : 0)
        is [>= 1 and <= MostRegions and int x, >= 1 and <= MostRegions and int z] ? (x, z) : null;

    private static List<Sheet> PlanAll(Invocation call, Atlas atlas, List<VillageSite> sites, bool audits) =>
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(call.Error) }).Progress().AutoClear(true)
            .Start(progress =>
        {
            ProgressTask task = progress.AddTask("Planning", maxValue: Math.Max(1, sites.Count));
            var sheets = new Sheet[sites.Count];
            Parallel.ForEach(
                Partitioner.Create(sites.Index(), EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions
                {
                    CancellationToken = call.Cancellation,
                    MaxDegreeOfParallelism = Environment.ProcessorCount
                },
                site =>
                {
                    sheets[site.Index] = atlas.Plan(site.Item, audits);
                    task.Increment(1);
                });
            return sheets.ToList();
        });

    private static void Describe(Invocation call, List<Sheet> sheets, RoadMap roads, Content content, int regionCount)
    {
        List<Sheet> settled = sheets.FindAll(sheet => sheet.IsSettled);
        List<Sheet> villages = settled.FindAll(sheet => content.FindType(sheet.Plan!.Type)!.Weight > 0);
        IEnumerable<string> counts = settled.CountBy(sheet => sheet.Plan!.Type).OrderByDescending(count => count.Value)
            .Select(count => FormattableString.Invariant($"{count.Value} {count.Key}"));
        call.Say($"{settled.Count} settlements: {string.Join(", ", counts.DefaultIfEmpty("none"))}");
        (int length, int joined) = (roads.Roads.Sum(road => road.Count), roads.Connected(villages).Count);
        call.Say($"{length:N0} blocks of road; {joined} of {villages.Count} hamlets, villages and towns have one to another");
        double surveyed = sheets.Sum(sheet => sheet.Surveyed) / (double)regionCount, share = surveyed / ColumnsPerRegion;
        int most = sheets.Select(sheet => sheet.Surveyed).DefaultIfEmpty().Max();
        call.Say($"The survey takes {surveyed:0.0} columns a region ({share:0.0%}), and {most} at most for one site");
    }

    private int Run(Invocation call)
    {
        string? reportFile = call.Get(report),
        mapFile = call.Get(picture) ?? (reportFile is null && !call.Get(audit) ? "region.png" : null);
        if (mapFile is not null && Exporter.FormatOf(mapFile) != ExportFormat.Picture)
        {
            throw CommandException.BadCall($"a map is a picture; name a .png or a .jpg, not '{mapFile}'");
        }

        string[] files = [.. new[] { mapFile, reportFile }.OfType<string>()];
        Array.ForEach(files, AtomicFile.CheckPlace);
        if (files.Append(call.Get(config)).OfType<string>().CountBy(Path.GetFullPath).Any(count => count.Value > 1))
        {
            throw CommandException.BadCall("--output, --report and --config must name different files");
        }

        ModConfig settings = ReadConfig(call, out bool faulty);
        var content = ContentLoader.Load(packs.Load(call));
        faulty |= call.Report(content.Diagnostics);
        (int X, int Z) size = call.Get(regions) ?? (4, 4);
        var atlas = new Atlas(content, settings, call.Get(seed) ?? 0);
        List<Sheet> sheets = PlanAll(
            call, atlas, [.. Enumerable.Range(0, size.X * size.Z).SelectMany(i => atlas.SitesIn((i % size.X, i / size.X)))],
            call.Get(audit));
        faulty |= call.Report(sheets.SelectMany(sheet => sheet.Plan?.Problems ?? []).DistinctBy(problem => problem.Headline));
        var roads = new RoadMap(sheets);
        Describe(call, sheets, roads, content, size.X * size.Z);
        if (mapFile is not null)
        {
            using SKImage map = new MapPicture(atlas.Land, size).Draw(sheets, roads, content);
            AtomicFile.Write(mapFile, Picture.Encode(map, Exporter.IsJpeg(mapFile)));
        }

        if (reportFile is not null)
        {
            AtomicFile.Write(reportFile, RegionReport.Of(sheets, roads));
        }

        Array.ForEach(files, file => call.Say($"Wrote {file}"));
        return (call.Get(audit) && !Audit(call, atlas, sheets)) || faulty ? ExitStatus.BadInput : ExitStatus.Done;
    }

    private static bool Audit(Invocation call, Atlas atlas, List<Sheet> sheets)
    {
        List<Breach> breaches = [.. sheets.SelectMany(sheet => sheet.Breaches), .. atlas.AuditJoints(sheets)];
        breaches.Take(MostShown).ToList().ForEach(call.Out.WriteLine);
        call.Out.WriteLine(
            FormattableString.Invariant($"{sheets.Count(sheet => sheet.Plan is not null)} plans; breaches: {breaches.Count}"));
        return breaches.Count == 0;
    }

    private ModConfig ReadConfig(Invocation call, out bool faulty)
    {
        List<string> problems = [];
        ModConfig? settings = call.Get(config) is not { } path ? new ModConfig()
            : File.Exists(path) ? ConfigFile.Read(path, problems)
            : throw CommandException.BadCall($"--config: there is no file '{path}'");
        problems.ForEach(call.Error.WriteLine);
        faulty = problems.Count > 0;
        return settings ?? throw CommandException.BadInput("the config cannot be read");
    }
}
