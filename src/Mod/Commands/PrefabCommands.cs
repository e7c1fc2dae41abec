using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Mod.Chat;
using GBBG.Mod.Config;
using GBBG.Mod.Editing;

namespace GBBG.Mod.Commands;

/// <summary><c>mark</c> and <c>capture</c>.</summary>
internal sealed class PrefabCommands(ModContext context)
{
    private readonly Highlights highlights = new(context, Highlights.MarkSlot);
    private readonly Dictionary<string, Marks> marked = new(StringComparer.Ordinal);

    public Message Mark(Arguments args)
    {
        Requester requester = args.Requester;
        string? which = args.Name()?.ToLowerInvariant();
        args.End();
        Int3 Here() => args.At ?? requester.Target ?? args.Here;
        Marks marks = marked.GetValueOrDefault(requester.Id);
        marked[requester.Id] = marks = which switch
        {
            null when marks is { Start: not null, End: null } => marks with { End = Here() },
            null => new Marks(Here(), null, null),
            "start" => marks with { Start = Here() },
            "end" => marks with { End = Here() },
            "pivot" => marks with { Pivot = Here() },
            "off" => default,
            _ => throw args.Misuse("unexpected", which),
        };

        Int3[] points = [.. new[] { marks.Start, marks.End, marks.Pivot }.OfType<Int3>()];
        highlights.Show(requester, marks.Box ?? default, points);
        return points.Length == 0 ? new Message("mark-off")
            : marks.Box is { Size: var size } ? new Message("mark-box", requester.Show(Here()), size.X, size.Y, size.Z)
            : new Message("mark-point", requester.Show(Here()));
    }

    public Message Save(Arguments args)
    {
        Requester requester = args.Requester;
        string name = args.Phrase()?.ToLowerInvariant() ?? throw args.Misuse("needs-name");
        Direction front = args.Facing() ?? requester.Looking.Opposite();
        bool overwrite = args.Switch("overwrite") ?? false;
        args.End();

        string file = PrefabName.FileIn(context.Folder.Prefabs, name)
            ?? throw new RefusalException("bad-name", name, PrefabName.LongestName);
        string uri = $"{DataFolder.Domain}:{name}";
        Marks marks = marked.GetValueOrDefault(requester.Id);
        Box box = marks.Box ?? throw new RefusalException("needs-marks");
        Targets.RequireAllowed(box, context);
        if (marks.Pivot is { } pivot && !box.Contains(pivot))
        {
            throw new RefusalException("pivot-outside");
        }

        if (context.Content.Grammars.Uris.Contains(uri))
        {
            throw new RefusalException("name-is-grammar", uri);
        }

        return context.Jobs.Start(requester, new Message("title-capture", uri), async job =>
        {
            if (File.Exists(file) && !overwrite)
            {
                throw new RefusalException("prefab-exists", uri);
            }

            var capture = new Capture(context, job);
            Structure structure = (await capture.Read(box)).With([], [.. context.Spawner.In(box).Take(Schematic.MostCreatures)]);
            await Task.Run(() => DataFolder.Save(file, SchematicWriter.WritePrefab(structure, marks.Pivot, front, uri)));
            var done = new Message("capture-done", uri, context.Folder.NameOf(file), new Message(front.Word()));
            return capture.EntitiesLeftOut == 0 ? done : Message.Lines([done, new("capture-left-out", capture.EntitiesLeftOut)]);
        });
    }

    private readonly record struct Marks(Int3? Start, Int3? End, Int3? Pivot)
    {
        public Box? Box => Start is { } start && End is { } end ? Core.Geometry.Box.Between(start, end) : null;
    }
}
