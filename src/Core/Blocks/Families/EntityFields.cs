using System.Globalization;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Blocks.Families;

/// <summary>How a field of a block entity changes when the block turns.</summary>
internal enum FieldKind
{
    /// <summary>Stays as it is, whatever a later family says.</summary>
    Fixed,

    /// <summary>A float about the upright axis: 0 faces south and π/2 east.</summary>
    Radians,

    /// <summary>A bool that a mirror flips.</summary>
    Mirrored,

    /// <summary>An int that numbers a direction as the game does.</summary>
    Face,

    /// <summary>A vector, stored as fields with X and Z after this name.</summary>
    Offset,

    /// <summary>A trapdoor's <c>attachedFace</c>, which turns together with its <c>rotDeg</c>.</summary>
    Trapdoor,

    /// <summary>As <see cref="Radians"/>, but it turns together with <c>rotateX</c> and <c>rotateZ</c>.</summary>
    Euler,

    /// <summary>
    /// An inventory whose four slots are the corners of the block, each with an angle in <c>rotation0</c> and on.
    /// </summary>
    Quadrants,

    /// <summary>Eight fields with 0 to 7 after this name, for north, north-east and so on.</summary>
    Compass,
}

/// <summary>Makes and turns the fields of block entities.</summary>
internal static class EntityFields
{
    // Angles are kept as whole steps of a turn, so that turning is exact however often it is done. A step is 1/64 of a degree.
    private const int FullTurn = 23040, QuarterTurn = FullTurn / 4;
    private const string TiltX = "rotateX", TiltZ = "rotateZ", SlotAngle = "rotation";
    private const string OwnCode = "{code}", LeftDoor = DoubleDoors.LeftField, RightDoor = DoubleDoors.RightField;

    /// <summary>A number with a point is a float and any other an int.</summary>
    /// <exception cref="FormatException">A value is of a kind that a tree cannot hold.</exception>
    public static EntityData FromJson(IEnumerable<KeyValuePair<string, JsonItem>> fields) =>
        EntityData.Of(fields.Select(field => KeyValuePair.Create(field.Key, field.Value.Kind switch
        {
            JsonKind.String => field.Value.Text,
            JsonKind.Bool => field.Value.AsBool == true,
            JsonKind.Number => int.TryParse(field.Value.Text, CultureInfo.InvariantCulture, out int whole)
                ? whole
                : (object)float.Parse(field.Value.Text, CultureInfo.InvariantCulture),
            JsonKind.Object => FromJson(field.Value.Entries.Select(inner => KeyValuePair.Create(inner.Key.Text, inner.Value))),
            _ => throw new FormatException($"the field '{field.Key}' must be a string, a number, true, false or an object"),
        })));

    /// <summary>Fills in the fields that ask for the block's own code.</summary>
    public static EntityData WithCode(EntityData defaults, string code) =>
        defaults.Fields.Where(field => field.Value is OwnCode)
            .Aggregate(defaults, (entity, field) => entity.With(field.Key, code));

    /// <summary>Grammars have one kind of number, but the game ignores a field of the wrong type.</summary>
    public static EntityData Overlay(EntityData? defaults, EntityData fields, IReadOnlyDictionary<string, FieldKind> kinds) =>
        fields.Fields.Aggregate(defaults ?? EntityData.Empty,
            (entity, field) => entity.With(field.Key, (entity[field.Key], Number(field.Value)) switch
            {
                (int, double number) => (int)Math.Round(number),
                (float, double number) => (float)number,
                (null, double number) when kinds.GetValueOrDefault(field.Key) is FieldKind.Radians or FieldKind.Euler =>
                    (float)number,
                _ => field.Value,
            }));

    public static EntityData Turn(EntityData entity, IReadOnlyDictionary<string, FieldKind> kinds, Orientation orientation)
    {
        Orientation upright = orientation.Upright();
        foreach ((string name, FieldKind kind) in kinds)
        {
            entity = (kind, entity[name]) switch
            {
                (FieldKind.Euler, _) when AngleOf(entity, TiltX) != 0 || AngleOf(entity, TiltZ) != 0 =>
                    TurnTilt(entity, name, upright),
                (FieldKind.Radians or FieldKind.Euler, float angle) => entity.With(name, TurnRadians(angle, upright)),
                (FieldKind.Quadrants, EntityData inventory) => TurnQuadrants(entity, name, inventory, upright),
                (FieldKind.Compass, _) => Renumber(entity, name, 8, i => (upright.IsMirrored ? -i : i) - (2 * Quarters(upright))),
                (FieldKind.Mirrored, bool flag) => entity.With(name, flag != upright.IsMirrored),
                (FieldKind.Face, int face and >= 0 and < 6) => entity.With(name, (int)upright.Apply((Direction)face)),
                (FieldKind.Offset, _) => TurnOffset(entity, name, upright),
                (FieldKind.Trapdoor, int face and >= 0 and < 6) => TurnTrapdoor(entity, name, (Direction)face, upright),
                _ => entity,
            };
        }

        return upright.IsMirrored && kinds.ContainsKey(LeftDoor) ? SwapDoors(entity) : entity;
    }

    /// <summary>The direction nearest to the entity's angle, if it has one.</summary>
    public static Direction? Facing(EntityData entity, IReadOnlyDictionary<string, FieldKind> kinds) => kinds
        .Select(field => (field.Value, entity[field.Key]) switch
        {
            (FieldKind.Radians or FieldKind.Euler, float angle) =>
                Direction.South.Clockwise(-((Steps(angle) + (QuarterTurn / 2)) / QuarterTurn)),
            (FieldKind.Trapdoor, int face and >= 0 and < 6) => TrapdoorLeaf((Direction)face, entity["rotDeg"] as int? ?? 0),
            _ => (Direction?)null,
        })
        .FirstOrDefault(facing => facing is not null);

    /// <summary>Quarter turns anticlockwise, seen from above, that bring south to an upright orientation's front.</summary>
    public static int Quarters(Orientation upright) => ((int)Direction.South - (int)upright.Front) & 3;

    private static double? Number(object value) =>
        value switch { int whole => whole, float single => single, double number => number, _ => null };

    private static int Modulo(int value, int turn) => ((value % turn) + turn) % turn;

    private static int Steps(float radians) =>
        float.IsFinite(radians) ? Modulo((int)(Math.Round(radians / Math.Tau * FullTurn) % FullTurn), FullTurn) : 0;

    private static float TurnRadians(float angle, Orientation upright) =>
        (float)(Modulo((Quarters(upright) * QuarterTurn) + (upright.IsMirrored ? -Steps(angle) : Steps(angle)), FullTurn)
            * Math.Tau / FullTurn);

    private static double AngleOf(EntityData entity, string name) =>
        Number(entity[name] ?? 0) is { } angle && double.IsFinite(angle) ? angle : 0;

    private static EntityData TurnTilt(EntityData entity, string name, Orientation upright)
    {
        var tilt = new Tilt(AngleOf(entity, TiltX), AngleOf(entity, name), AngleOf(entity, TiltZ));
        tilt = (upright.IsMirrored ? tilt.Mirrored() : tilt).Turned(Quarters(upright));
        return entity.With(TiltX, (float)(tilt.X + 0.0)).With(name, (float)(tilt.Y + 0.0)).With(TiltZ, (float)(tilt.Z + 0.0));
    }

    // Slots 0 to 3 lie north-west, north-east, south-west and south-east.
    private static EntityData TurnQuadrants(EntityData entity, string name, EntityData inventory, Orientation upright)
    {
        if (upright == default || inventory["slots"] is not EntityData slots)
        {
            return entity;
        }

        int Moved(int slot) =>
            upright.Apply(new Int3((2 * (slot & 1)) - 1, 0, (slot & 2) - 1)) is var corner && corner.X > 0
                ? corner.Z + 2
                : corner.Z + 1;
        for (int slot = 0; slot < 4; slot++)
        {
            double angle = AngleOf(entity, Numbered(SlotAngle, slot)) * (upright.IsMirrored ? -1 : 1);
            entity = entity.With(Numbered(SlotAngle, slot), (float)(angle - ((-Quarters(upright) & 3) * Math.PI / 2) + 0.0));
        }

        return Renumber(entity, SlotAngle, 4, Moved).With(name, inventory.With("slots", Renumber(slots, "", 4, Moved)));
    }

    private static string Numbered(string name, int number) => name + (char)('0' + number);

    private static EntityData Renumber(EntityData entity, string name, int count, Func<int, int> moved) =>
        EntityData.Of(entity.Fields.Select(field =>
            field.Key.Length == name.Length + 1 && field.Key.StartsWith(name, StringComparison.Ordinal)
                && field.Key[^1] - '0' is >= 0 and int number && number < count
                ? KeyValuePair.Create(Numbered(name, Modulo(moved(number), count)), field.Value)
                : field));

    private static EntityData TurnOffset(EntityData entity, string name, Orientation upright)
    {
        object? x = entity[name + "X"], z = entity[name + "Z"];
        if (x is not (int or float) && z is not (int or float))
        {
            return entity;
        }

        // Adding zero turns a negative zero into the plain one.
        double oldX = Number(x ?? 0) ?? 0, oldZ = Number(z ?? 0) ?? 0;
        Int3 right = upright.Right.Step(), front = upright.Front.Step();
        object Typed(double value) => (x ?? z) is int ? (int)value : (object)(float)(value + 0.0);
        return entity.With(name + "X", Typed((right.X * oldX) + (front.X * oldZ)))
            .With(name + "Z", Typed((right.Z * oldX) + (front.Z * oldZ)));
    }

    // In a mirror, the other leaf of a double door is on the other hand.
    private static EntityData SwapDoors(EntityData entity) => EntityData.Of(entity.Fields.Select(field => KeyValuePair.Create(
        field.Key.StartsWith(LeftDoor, StringComparison.Ordinal) ? RightDoor + field.Key[LeftDoor.Length..]
        : field.Key.StartsWith(RightDoor, StringComparison.Ordinal) ? LeftDoor + field.Key[RightDoor.Length..] : field.Key,
        field.Value)));

    // On a floor or ceiling, rotDeg is about the upright axis. On a wall it is about the wall's own, so only a mirror changes it.
    private static EntityData TurnTrapdoor(EntityData entity, string name, Direction face, Orientation upright)
    {
        int degrees = Modulo(entity["rotDeg"] as int? ?? 0, 360);
        degrees = (upright.IsMirrored ? -degrees : degrees) + (face.IsHorizontal() ? 0 : Quarters(upright) * 90);
        return entity.With(name, (int)upright.Apply(face)).With("rotDeg", Modulo(degrees, 360));
    }

    // The leaf is modelled on the cell's floor; on a wall the game rolls it about the axis that leaves the wall.
    private static Direction TrapdoorLeaf(Direction face, int degrees) =>
        !face.IsHorizontal() ? face.Opposite() : (Modulo(degrees, 360) / 90) switch
        {
            0 => Direction.Down,
            1 => face.Clockwise(-1),
            2 => Direction.Up,
            _ => face.Clockwise(),
        };
}
