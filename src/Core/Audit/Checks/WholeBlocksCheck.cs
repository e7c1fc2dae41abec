using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Geometry;

namespace GBBG.Core.Audit.Checks;

/// <summary>Rule 4: every code exists, and every door, bed and chest is complete.</summary>
internal static class WholeBlocksCheck
{
    public static IEnumerable<Breach> Run(Scene scene)
    {
        HashSet<VolumeBlock> met = new(ReferenceEqualityComparer.Instance);
        foreach (Int3 cell in scene.Placed)
        {
            VolumeBlock block = scene[cell];
            if (met.Add(block) && CheckState(scene, block, cell) is { } breach)
            {
                yield return breach;
            }

            if (block.Form != BlockForm.Cube && scene.Blocks.MissingPart(cell, scene.Catalog) is { } missing)
            {
                yield return new Breach(Fault.MissingPart, cell,
                    $"{block.Name} lacks its other part, where there is {scene[missing].Name}; "
                    + "leave room for it and do not paint over it");
            }

            if (block.Form == BlockForm.Door && LiesAlongItsPassage(scene, cell))
            {
                yield return new Breach(Fault.DoorAngle, cell,
                    $"{block.Name} stands at right angles to its wall; turn it a quarter");
            }
        }
    }

    private static Breach? CheckState(Scene scene, VolumeBlock block, Int3 cell)
    {
        IEnumerable<string> codes =
        [
            block.State.Code, .. (block.State.Decor?.Items ?? []).Select(decor => decor.Code),
            .. Chiselled.MaterialsOf(block.State).Where(material => !material.StartsWith("game:meta-", StringComparison.Ordinal)),
            .. (block.State.Entity?[BeamList.Field] as BeamList)?.Beams.Select(beam => beam.Code) ?? [],
            .. Placing.StoredIn(block.State).Where(stack => !stack.IsItem).Select(stack => stack.Code!),
        ];
        if (codes.FirstOrDefault(VanillaBlocks.All.Lacks) is { } unknown)
        {
            string advice = VanillaBlocks.All.Suggest(unknown) is { } meant ? $"did you mean {meant}?" : "correct the code";
            return new Breach(
                Fault.UnknownBlock, cell, $"the game has no block {unknown[BlockCodes.GameDomain.Length..]}; {advice}");
        }

        // A lantern without fields takes the game's defaults, but a door would lose its angle and a chest would fail to load.
        EntityData? needed = block.Form is BlockForm.Door or BlockForm.Chest ? scene.Catalog.Resolve(block.State.Code)
            .Entity : null;
        return needed?.Fields.Keys.FirstOrDefault(key => block.State.Entity?[key] is null) is { } field
            ? new Breach(Fault.MissingData, cell, $"{block.Name} lacks the field '{field}' of its block entity; give it one")
            : null;
    }

    private static bool LiesAlongItsPassage(Scene scene, Int3 door)
    {
        Direction facing = scene[door].Traits.Facing;
        return IsJamb(facing) && IsJamb(facing.Opposite()) && !(IsJamb(facing.Clockwise()) && IsJamb(facing.Clockwise(-1)));

        bool IsJamb(Direction side) =>
            scene[door + side.Step()].IsFabric && scene[door + side.Step() + Direction.Up.Step()].Traits.Seals;
    }
}
