// How someone on foot moves among blocks. It knows no camera, clock or keyboard. Lengths are in blocks and times in seconds.
import type { Box, SolidShape, Solids, Triple } from "../api/types";

export interface Walker {
  /** The middle of the soles. */
  feet: Triple;
  /** The speed upward. */
  rise: number;
  /** On the ground, on a ladder or afloat. */
  isHeld: boolean;
}

export interface Intent {
  /** The speed along x and z. */
  east: number;
  south: number;
  /** Up jumps and climbs; down climbs and dives. */
  vertical: number;
}

/** The shape in each cell. */
export type World = (x: number, y: number, z: number) => SolidShape;

// The game's player. A jump clears a block but no fence.
export const eyeHeight = 1.7;
const [halfWidth, height, stepHeight, jumpHeight] = [0.3, 1.85, 0.6, 1.25];
const [gravity, fastestFall, climbSpeed] = [28, 40, 3];
const jumpSpeed = Math.sqrt(2 * gravity * jumpHeight);

// Chest deep, one swims.
const swimDepth = 1;
const [longestTick, slack, grip] = [1 / 60, 1e-6, 0.02];
const [roaming, searchReach] = [24, 3];

const nothing: SolidShape = { boxes: [], medium: "air" };
const rock: SolidShape = { boxes: [{ min: [0, 0, 0], end: [16, 16, 16] }], medium: "air" };

/** There is rock below the scene and round it, so nobody can fall or stray out of it. */
export function worldOf({ bounds: { min, end }, openGround, shapes, columns }: Solids): World {
  const runsAt = new Map(columns.map((column) => [column.slice(0, 2).join(), column]));
  return (x, y, z) => {
    if (y < min[1] || x < min[0] - roaming || x >= end[0] + roaming || z < min[2] - roaming || z >= end[2] + roaming) {
      return rock;
    }

    const runs = runsAt.get(`${x},${z}`);
    if (!runs) {
      return y < (openGround ?? Infinity) ? rock : nothing;
    }

    const run = runs.findIndex((first, i) => i % 3 === 2 && y >= first && y < (runs[i + 1] ?? first));
    return (run < 0 ? undefined : shapes[runs[run + 2] ?? 0]) ?? nothing;
  };
}

/** The nearest place with room, around or above this one up to a height; null if there is none. */
export function standAt(world: World, feet: Triple, top: number): Walker | null {
  const steps = Array.from({ length: 2 * searchReach + 1 }, (_, i) => i - searchReach);
  const around = steps.flatMap((x) => steps.map((z) => [x, z] as const)).sort((a, b) => Math.hypot(...a) - Math.hypot(...b));
  for (let low = feet[1]; low <= Math.max(top, feet[1]) + 1; low++) {
    for (const [x, z] of around) {
      const free = [0, 0.5, 1].map((up): Triple => [feet[0] + x, low + up, feet[2] + z]).find((at) => isFree(world, at));
      if (free) {
        return { feet: free, rise: 0, isHeld: false };
      }
    }
  }

  return null;
}

export function advance(world: World, walker: Walker, intent: Intent, seconds: number): Walker {
  const ticks = Math.ceil(seconds / longestTick);
  for (let i = 0; i < ticks; i++) {
    walker = tick(world, walker, intent, seconds / ticks);
  }

  return walker;
}

function tick(world: World, walker: Walker, { east, south, vertical }: Intent, seconds: number): Walker {
  const stride = (from: Triple) => slide(world, slide(world, from, 0, east * seconds), 2, south * seconds);
  const gain = (to: Triple) => Math.hypot(to[0] - walker.feet[0], to[2] - walker.feet[2]);
  const wanted = Math.hypot(east, south) * seconds;
  let feet = stride(walker.feet);
  if (walker.isHeld && gain(feet) < wanted - slack) {
    const over = stride(slide(world, walker.feet, 1, stepHeight));
    feet = gain(over) > gain(feet) + slack ? slide(world, over, 1, walker.feet[1] - over[1]) : feet;
  }

  const body = bodyAt(feet);
  const isOnLadder = cellsOf(stretch(body, 1, -grip)).some((cell) => world(...cell).medium === "ladder");
  const isAfloat = world(Math.floor(feet[0]), Math.floor(feet[1] + swimDepth), Math.floor(feet[2])).medium === "water";

  // As in the game, walking against a ladder's wall climbs it.
  const climb = vertical || (gain(feet) < wanted * 0.7 ? 1 : 0);
  const before = isOnLadder
    ? climb * climbSpeed
    : vertical > 0 && (walker.isHeld || isAfloat)
      ? jumpSpeed
      : isAfloat
        ? vertical * climbSpeed
        : walker.rise;
  const rise = isOnLadder || isAfloat ? before : Math.max(-fastestFall, before - gravity * seconds);
  const lift = ((before + rise) / 2) * seconds;
  const landed = slide(world, feet, 1, lift);
  const isStopped = Math.abs(landed[1] - feet[1] - lift) > slack / 10;
  return { feet: landed, rise: isStopped ? 0 : rise, isHeld: isOnLadder || isAfloat || (isStopped && lift < 0) };
}

/** Moves along one axis as far as there is room. The whole way is searched, so no speed passes through a thin wall. */
function slide(world: World, feet: Triple, axis: 0 | 1 | 2, distance: number): Triple {
  const body = bodyAt(feet);
  for (const box of distance === 0 ? [] : obstacles(world, stretch(body, axis, distance))) {
    distance =
      distance > 0
        ? Math.max(0, Math.min(distance, box.min[axis] - body.end[axis]))
        : Math.min(0, Math.max(distance, box.end[axis] - body.min[axis]));
  }

  return shift(feet, axis, distance);
}

function isFree(world: World, feet: Triple): boolean {
  return obstacles(world, bodyAt(feet)).length === 0;
}

function obstacles(world: World, space: Box): Box[] {
  const overlaps = (box: Box) =>
    ([0, 1, 2] as const).every((axis) => box.min[axis] < space.end[axis] - slack && box.end[axis] > space.min[axis] + slack);

  // A fence reaches into the cell above its own.
  return cellsOf(stretch(space, 1, -0.5)).flatMap(([x, y, z]) => {
    const place = ([u, v, w]: Triple): Triple => [x + u / 16, y + v / 16, z + w / 16];
    return world(x, y, z)
      .boxes.map((box) => ({ min: place(box.min), end: place(box.end) }))
      .filter(overlaps);
  });
}

function cellsOf({ min, end }: Box): Triple[] {
  const cells: Triple[] = [];
  for (let x = Math.floor(min[0] + slack); x < end[0] - slack; x++) {
    for (let y = Math.floor(min[1] + slack); y < end[1] - slack; y++) {
      for (let z = Math.floor(min[2] + slack); z < end[2] - slack; z++) {
        cells.push([x, y, z]);
      }
    }
  }

  return cells;
}

function bodyAt([x, y, z]: Triple): Box {
  return { min: [x - halfWidth, y, z - halfWidth], end: [x + halfWidth, y + height, z + halfWidth] };
}

function stretch({ min, end }: Box, axis: number, by: number): Box {
  return by < 0 ? { min: shift(min, axis, by), end } : { min, end: shift(end, axis, by) };
}

function shift([x, y, z]: Triple, axis: number, by: number): Triple {
  return [axis === 0 ? x + by : x, axis === 1 ? y + by : y, axis === 2 ? z + by : z];
}
