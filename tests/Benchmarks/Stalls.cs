using System.Diagnostics;
using GBBG.Mod.Tests;
using GBBG.Mod.Tests.Commands;
using static System.FormattableString;

namespace GBBG.Benchmarks;

/// <summary>Measures how long a large reload and large saves hold the simulated server's main thread.</summary>
internal static class Stalls
{
    private const int Grammars = 700, Villages = 10_000;

    public static void Report()
    {
        Reload(withTypo: false);
        Reload(withTypo: true);
        SaveRegister();
        SaveDuringBuild();
    }

    private static void Reload(bool withTypo)
    {
        using var meadow = new Meadow(shipped: true);
        string house = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "assets/gbbg/worldgen/grammars/cottage.pag"));
        meadow.Run("reload");
        long before = GC.GetTotalMemory(forceFullCollection: true);
        meadow.Disk.WriteDataFile("ModData/gbbg/grammars/parts/own.pag", withTypo ? "own ::- wal;" : "own ::- null;");
        for (int i = 0; i < Grammars; i++)
        {
            meadow.Disk.WriteDataFile(Invariant($"ModData/gbbg/grammars/house{i}.pag"), "import \"parts/own\";\n" + house);
        }

        (long start, long peak) = (Stopwatch.GetTimestamp(), 0);
        double longest = Time(() => meadow.Server.Commands.Run("/gbbg reload"));
        while (!meadow.Server.Mod.Context.Jobs.IsIdle)
        {
            // A pause of the collector delays the tick that it falls before, too.
            longest = Math.Max(longest, Time(() =>
            {
                Thread.Sleep(1);
                meadow.Server.Events.Tick();
            }));
            peak = Math.Max(peak, GC.GetTotalMemory(forceFullCollection: false));
        }

        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        long held = GC.GetTotalMemory(forceFullCollection: true) - before;
        Console.WriteLine(
            Invariant($"Reloading {Grammars} houses{(withTypo ? ", with a typo in a shared part" : "")}: {seconds:F1} s, ")
            + Invariant($"longest tick {longest:F0} ms, {held >> 20} MB held, {(peak - before) >> 20} MB at most, ")
            + Invariant($"{meadow.Server.Mod.Context.ContentErrors.Count} errors"));
    }

    private static void SaveRegister()
    {
        using var meadow = new Meadow();
        for (int i = 0; i < Villages; i++)
        {
            meadow.Server.Mod.Villages.Register.Put(SavingTests.Village(i));
        }

        meadow.Server.Save();
        meadow.Server.Mod.Villages.Register.Put(SavingTests.Village(Villages));
        Console.WriteLine(Invariant($"Saving one more village in a register of {Villages}: {Time(meadow.Server.Save):F1} ms"));
    }

    private static void SaveDuringBuild()
    {
        using var meadow = new Meadow(reach: 3);
        int writes = 0;
        meadow.Server.World.BeforeWrite = _ => writes++;
        meadow.Server.Save();
        meadow.Server.Commands.Run("/gbbg build cube 140 100 140 at -70 25 -70");
        meadow.Server.TickUntil(() => writes > 1_900_000);
        Console.WriteLine(Invariant($"Saving after {writes} blocks of a build: {Time(meadow.Server.Save):F1} ms"));
        meadow.Server.FinishJobs();
    }

    private static double Time(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
