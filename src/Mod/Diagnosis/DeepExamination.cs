using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Mod.Chat;
using GBBG.Mod.Config;
using GBBG.Mod.Editing;
using GBBG.Mod.World;
using Vintagestory.API.Common;

namespace GBBG.Mod.Diagnosis;

/// <summary><c>doctor deep</c>: builds samples, asks the game itself about them, and takes them away again.</summary>
internal sealed class DeepExamination(ModContext context, WorldEditor editor, Job job)
{
    private readonly Findings findings = new();

    /// <summary>The facts for the chat. <see cref="WriteReport"/> has the rest.</summary>
    public async Task<List<DoctorFact>> Run(Int3 corner)
    {
        Block[] blocks = [.. context.Api.World.Blocks.Where(block => block is { Code: not null, IsMissing: false })];
        var turns = new TurnProbe(context, findings);
        foreach ((int done, Block block) in blocks.Index())
        {
            job.Cancellation.ThrowIfCancellationRequested();
            job.Report("progress-checking", done, blocks.Length);
            await job.Pause();
            turns.Examine(block);
        }

        var rooms = new RoomProbe(context, findings);
        var entities = new EntityProbe(context, findings);
        var life = new LifeProbe(context, findings);
        List<Sample> samples = await Task.Run(() => Sample.All(context.Library, DoorsAmong(blocks), corner).ToList());
        foreach (Sample sample in samples)
        {
            await TryOut(sample, rooms, entities, life);
        }

        bool claimsWork = life.ClaimsWork(Box.At(corner, Int3.One * 2));
        return
        [
            new(true, "deep-samples", samples.Count), new(true, "deep-rooms", rooms.Asked),
            new(true, "deep-entities", entities.Examined), new(true, "deep-turns", turns.Agreed, blocks.Length),
            new(true, "deep-creatures", life.Traders, life.Others),
            new(claimsWork, claimsWork ? "deep-claims" : "deep-claims-fail"),
            .. findings.Problems,
        ];
    }

    /// <summary>Writes the one file that a bug report needs, and says what players may call it.</summary>
    public async Task<string> WriteReport(IEnumerable<Message> summary)
    {
        string[] lines =
        [
            .. summary.Select(line => line.In()), "",
            new Message("deep-mods").In(), .. context.Api.ModLoader.Mods.Select(mod => $"{mod.Info.ModID} {mod.Info.Version}"),
            "",
            .. findings.Details, "",
        ];
        await Task.Run(() => DataFolder.Save(context.Folder.DoctorReport, string.Join('\n', lines)));
        return context.Folder.NameOf(context.Folder.DoctorReport);
    }

    private IEnumerable<string> DoorsAmong(Block[] blocks) => blocks.Select(GameBlock.CodeOf).Distinct()
        .Where(code => context.Library.Catalog.Traits(new BlockState(code)).Form == BlockForm.Door).Order(StringComparer.Ordinal);

    private async Task TryOut(Sample sample, RoomProbe rooms, EntityProbe entities, LifeProbe life)
    {
        List<Target> targets = await Task.Run(() => Targets.Of(sample.Structure, context));
        int left = await editor.TryOut(job, targets, sample.Name, async () =>
        {
            // The game forgets a chunk's rooms when it hears that the chunk has changed.
            await job.NextTick();
            rooms.Examine(sample);
            foreach (Creature creature in sample.Structure.Creatures)
            {
                life.Examine(creature);
            }
            foreach ((Int3 position, BlockState state) in BlockGrid.Of(sample.Structure).Cells())
            {
                await job.Pause();
                entities.Examine(position, state);
            }
        });
        if (left > 0)
        {
            findings.Fault("", "deep-left", sample.Name, left);
        }
    }
}
