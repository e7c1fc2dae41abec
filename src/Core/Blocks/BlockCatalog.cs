using System.Collections.Concurrent;
using GBBG.Core.Assets;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Blocks;

/// <summary>
/// All that is known about blocks without the game: their names, how they turn and what they are like. Thread-safe.
/// </summary>
internal sealed class BlockCatalog
{
    private const string ContainerCode = "forBlockCode";

    private readonly FamilyTable families;
    private readonly Dictionary<string, string> aliases;
    private readonly ConcurrentDictionary<string, BlockState> resolved = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, RoofKit> roofs = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<BlockState, Answers> answers = new();

    private BlockCatalog(FamilyTable families, (Dictionary<string, string>, BlockFallbacks) names, Remaps remaps) =>
        (this.families, (aliases, Fallbacks), Remaps) = (families, names, remaps);

    public BlockFallbacks Fallbacks { get; }

    public Remaps Remaps { get; }

    /// <summary>The names that <see cref="Roof"/> knows, sorted.</summary>
    public IReadOnlyCollection<string> RoofMaterials => families.Roofs.Keys;

    /// <summary>The names that stand for other blocks, such as <c>engine:cobblestone</c>.</summary>
    public IReadOnlyCollection<string> Aliases => aliases.Keys;

    /// <summary>
    /// Reads <c>config/families/</c> and <c>config/aliases/</c> of every domain. What is wrong is reported and skipped.
    /// </summary>
    /// <param name="hasMod">Without it, the mods are those that have files among the assets.</param>
    public static BlockCatalog Load(AssetSet assets, ICollection<Diagnostic> problems, Func<string, bool>? hasMod = null) => new(
        FamilyTable.Load(assets, problems), AliasFile.Load(assets, hasMod ?? assets.HasDomain, problems), new Remaps(assets));

    /// <summary>The block that an author means, as it stands in a scope that faces south.</summary>
    /// <param name="fields">Laid over the family's own. A number takes the type of the field that it replaces.</param>
    public BlockState Resolve(string uri, EntityData? fields = null)
    {
        BlockState state = resolved.GetOrAdd(uri, static (name, self) => self.ResolveName(name), this);
        if (fields?[Placing.Field] is Placing.AsStored)
        {
            BlockState storage = Resolve(Placing.Storage, fields.Without(Placing.Field));
            return storage with { Entity = Placing.Holding(state.Code, storage.Entity ?? EntityData.Empty) };
        }

        if (fields?[Placing.HoldsField] is string[] things)
        {
            return Placing.Stock(Resolve(uri, fields.Without(Placing.HoldsField)), things);
        }

        if (fields?[Chiselled.Materials] is string[] materials)
        {
            fields = fields.With(Chiselled.Materials, new BlockCodeList([.. materials.Select(code => Resolve(code).Code)]));
        }

        return fields is null || fields.Fields.IsEmpty
            ? state
            : Orient(state with { Entity = EntityFields.Overlay(state.Entity, fields, families.Of(state.Code).Fields) }, default);
    }

    /// <summary>
    /// Turns the code, the entity's angles, the fluid and the decor. Upright orientations compose exactly. Where the game
    /// has no tipped-over variant, the block is turned by the nearest upright orientation.
    /// </summary>
    public BlockState Orient(BlockState state, Orientation orientation) =>
        AnswersFor(state).Oriented[orientation.Index] ??= Turn(state, orientation);

    /// <summary>The further cells that a block takes: the rest of a door, or the feet that go with a bed's head.</summary>
    public IReadOnlyList<(Int3 Offset, BlockState State)> Companions(BlockState state) =>
        AnswersFor(state).Companions ??= LargeBlocks.Companions(state, families.Of(state.Code), Traits(state));

    public BlockTraits Traits(BlockState state) =>
        AnswersFor(state).Traits ??= Freeform.Refine(PlainTraits(state), state.Entity, code => Traits(new BlockState(code)));

    /// <summary>As <see cref="Traits"/>, but a chiselled block counts as whole and a beam as a post.</summary>
    public BlockTraits PlainTraits(BlockState state) => TraitReader.Read(families.Of(state.Code), state.Entity);

    /// <summary>The kit for slanted roofing, such as "thatch", or for a family of stairs, such as "plankstairs-oak".</summary>
    public RoofKit? Roof(string material)
    {
        string name = BlockCodes.Normalize(material);
        name = BlockCodes.IsVanilla(name) ? name[BlockCodes.GameDomain.Length..] : name;
        return families.Roofs.TryGetValue(name, out RoofEntry? entry)
            ? roofs.GetOrAdd(name, _ => entry.ToKit(uri => Resolve(uri)))
            : null;
    }

    /// <summary>
    /// The same structure with boxes appended for what depends on a block's neighbours: wide blocks put right after a mirror, the
    /// links of fences, the pairing of double doors, and decor.
    /// </summary>
    /// <exception cref="EffortException">It takes more than the <paramref name="effort"/> allows.</exception>
    public Structure Finish(Structure structure, Effort? effort = null)
    {
        structure = Fences.Join(LargeBlocks.Unmirror(structure, this, effort), this, effort);
        return Placing.AttachDecor(DoubleDoors.Pair(structure, this, effort), this, effort);
    }

    /// <summary>The fence with other links, or null if the block is no fence that joins its neighbours.</summary>
    public BlockState? WithLinks(BlockState fence, Sides links) =>
        families.Of(fence.Code).WithLinks(links) is { } code ? fence with { Code = code } : null;

    /// <summary>
    /// Gives a block from a file the entity fields that it lacks, and writes its angles as <see cref="Orient"/> does.
    /// </summary>
    public BlockState Complete(BlockState state)
    {
        EntityData? defaults = families.Of(state.Code).Entity;
        EntityData? entity =
            defaults is null ? state.Entity : EntityData.Of(defaults.Fields.Concat(state.Entity?.Fields ?? defaults.Fields));
        return Orient(state with { Entity = entity }, default);
    }

    private BlockState ResolveName(string uri)
    {
        string code = BlockCodes.Normalize(uri);
        code = Fallbacks.Resolve(aliases.GetValueOrDefault(code, code));
        return code == BlockState.AirCode ? BlockState.Air : Complete(new BlockState(code));
    }

    // Every settlement has signs and chests like no other's, and the catalogue outlives them all.
    private Answers AnswersFor(BlockState state) => answers.TryGetValue(state, out Answers? known) ? known
        : state.Entity?["text"] is string || (Containers.StacksIn(state).Any() && state.Code != Placing.Storage) ? new Answers()
        : answers.GetOrAdd(state, static _ => new Answers());

    private BlockState Turn(BlockState state, Orientation orientation)
    {
        BlockKind kind = families.Of(state.Code);
        var turned = new BlockState(
            kind.Turn(orientation),
            state.Entity is null ? null : TurnEntity(state.Entity, kind, orientation),
            state.Fluid is null ? null : families.Of(state.Fluid).Turn(orientation),
            state.Decor is null ? null : new DecorSet(state.Decor.Items.Select(decor => DecorTurner.Turn(decor, orientation))));
        if (turned.Code != state.Code && state.Entity?[ContainerCode] is string own && own == state.Code)
        {
            turned = turned with { Entity = turned.Entity!.With(ContainerCode, turned.Code) };
        }

        return turned == state ? state : turned;
    }

    private EntityData TurnEntity(EntityData entity, BlockKind kind, Orientation orientation)
    {
        entity = EntityFields.Turn(entity, kind.Fields, orientation);
        entity = Chiselled.Turn(entity, orientation, material => families.Of(material).Turn(orientation));
        return entity[BeamList.Field] is BeamList beams ? entity.With(BeamList.Field, beams.Turn(orientation)) : entity;
    }

    // Filled as asked. Two threads may both work out an answer; they get equal ones, so there is no lock.
    private sealed class Answers
    {
        public BlockState?[] Oriented => field ??= new BlockState?[Orientation.Count];

        public BlockTraits? Traits { get; set; }

        public IReadOnlyList<(Int3, BlockState)>? Companions { get; set; }
    }
}
