using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks.Families;

/// <summary>What all the families that match one code say about it.</summary>
internal sealed class BlockKind(string code)
{
    private readonly Dictionary<string, FieldKind> fields = new(StringComparer.Ordinal);
    private Flags stated, flags;

    public string Code { get; } = code;

    /// <summary>The parts of the code that turn, last first.</summary>
    public IReadOnlyList<SlotMatch> Slots { get; private set; } = [];

    public BlockForm? Form { get; private set; }

    public SupportRule? Support { get; private set; }

    public float? Height { get; private set; }

    public int? Light { get; private set; }

    public int[]? Size { get; private set; }

    public int[][]? Parts { get; private set; }

    public EntityData? Entity { get; private set; }

    public IReadOnlyDictionary<string, FieldKind> Fields => fields;

    /// <summary>The word that gives the block its direction.</summary>
    public SlotWord? Word => Slots.Select(match => match.Word).LastOrDefault(word => word.Hand == 0);

    /// <summary>Null when no family says.</summary>
    public bool? Is(Flags flag) => (stated & flag) == 0 ? null : (flags & flag) != 0;

    /// <summary>Takes from a family what no earlier one has stated.</summary>
    public void Learn(CompiledFamily compiled, List<SlotMatch> slots)
    {
        Family family = compiled.Family;
        Slots = Slots.Count == 0 && slots.Count > 0 ? [.. slots] : Slots;
        Form ??= family.Form;
        Support ??= family.Support;
        Height ??= family.Height;
        Light ??= family.Light;
        Size ??= family.Size;
        Parts ??= family.Parts;
        Entity ??= compiled.Entity is null ? null : EntityFields.WithCode(compiled.Entity, Code);
        flags |= compiled.Affirmed & ~stated;
        stated |= compiled.Affirmed | compiled.Denied;
        foreach ((string name, FieldKind kind) in family.Fields ?? [])
        {
            fields.TryAdd(name, kind);
        }
    }

    public string Turn(Orientation orientation)
    {
        if (LargeBlocks.PartOffset(Code) is { } offset)
        {
            return LargeBlocks.PartCode(orientation.Upright().Apply(offset));
        }

        // Last first, so that a word of another length does not move the slots still to come.
        return Slots.Aggregate(Code, (turned, match) => Replace(turned, match, match.Slot.Turn(match.Word, orientation)));
    }

    public string? WithLinks(Sides links) =>
        Form == BlockForm.Fence && Slots is [{ Slot.Name: Slot.LinksName } match] && match.Slot.Find(links) is { } word
            ? Replace(Code, match, word)
            : null;

    private static string Replace(string code, SlotMatch match, SlotWord word) =>
        string.Concat(code.AsSpan(0, match.Start), word.Text, code.AsSpan(match.Start + match.Word.Text.Length));
}
