using System.Reflection;
using GBBG.Core.Audit;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;

namespace GBBG.Mod.Diagnosis;

/// <summary>Asks the game whether a cell is in a room, and compares that with what the audit would say.</summary>
internal sealed class RoomProbe(ModContext context, Findings findings)
{
    /// <summary>It is in VSEssentials, which the mod does not reference.</summary>
    public const string GameSystem = "Vintagestory.GameContent.RoomRegistry";

    public int Asked { get; private set; }

    public void Examine(Sample sample)
    {
        Box bounds = sample.Structure.Bounds;
        var blocks = new BlockVolume(bounds, context.Library.Catalog);
        blocks.Paint(sample.Structure);
        foreach (Int3 cell in sample.Rooms)
        {
            var ours = Room.Around(cell, blocks, bounds);
            Int3 size = ours.Bounds.Size;
            bool expected = ours.Gap is null && Math.Max(size.X, Math.Max(size.Y, size.Z)) <= Room.MaxSide;
            if (ExitsAt(cell) is not { } exits)
            {
                findings.Fault("", "doctor-hook-failed", GameSystem, "it has no GetRoomForPosition with an ExitCount");
                return;
            }

            Asked++;
            if (exits == 0 == expected)
            {
                findings.Note(expected ? "deep-room" : "deep-no-room", sample.Name);
            }
            else
            {
                findings.Fault(sample.Name, expected ? "deep-room-leaks" : "deep-room-holds", sample.Name, exits);
            }
        }
    }

    private int? ExitsAt(Int3 cell)
    {
        ModSystem? registry = context.Api.ModLoader.GetModSystem(GameSystem);
        MethodInfo? method = registry?.GetType().GetMethod("GetRoomForPosition", [typeof(BlockPos)]);
        object? room = method?.Invoke(registry, [cell.ToBlockPos()]);
        return room?.GetType().GetField("ExitCount")?.GetValue(room) as int?;
    }
}
