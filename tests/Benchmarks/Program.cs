using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using GBBG.Benchmarks;
using GBBG.Benchmarks.Worldgen;
using Perfolizer.Horology;

if (args is [Startup.Child])
{
    Startup.LoadOnce();
    return;
}

if (args is [] or ["startup"])
{
    Startup.Report();
}

if (args is [] or ["worldgen"])
{
    WorldgenMeasurements.Run(Console.Out);
}

if (args is [] or ["regions"])
{
    RegionMeasurements.Run(Console.Out);
}

if (args is [] or ["stalls"])
{
    Stalls.Report();
}

if (args is not ["startup" or "worldgen" or "regions" or "stalls"])
{
    // In this process, so that the shipped assets lie beside the benchmarks and nothing is built twice.
    Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
        .WithIterationTime(TimeInterval.FromMilliseconds(250)).WithWarmupCount(40).WithIterationCount(12);
    IConfig config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default)
        .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results")).WithOption(ConfigOptions.JoinSummary, true);
    BenchmarkSwitcher.FromAssembly(typeof(Startup).Assembly).Run(args is [] ? ["--filter", "*"] : args, config);
}
