import { Box3, Vector3 } from "three";
import type { Box, Triple } from "../api/types";

export function toBox3(box: Box): Box3 {
  return new Box3(new Vector3(...box.min), new Vector3(...box.end));
}

export function cell([x, y, z]: Triple): Box {
  return { min: [x, y, z], end: [x + 1, y + 1, z + 1] };
}

/** A box of voxels, in blocks. */
export function fromVoxels({ min, end }: Box): Box {
  const scale = ([x, y, z]: Triple): Triple => [x / 16, y / 16, z / 16];
  return { min: scale(min), end: scale(end) };
}

export function sizeOf({ min, end }: Box): Triple {
  return [end[0] - min[0], end[1] - min[1], end[2] - min[2]];
}

export function middleOf({ min, end }: Box): Triple {
  return [(min[0] + end[0]) / 2, (min[1] + end[1]) / 2, (min[2] + end[2]) / 2];
}

export function withAxis(triple: Triple, axis: number, value: number): Triple {
  return [axis === 0 ? value : triple[0], axis === 1 ? value : triple[1], axis === 2 ? value : triple[2]];
}

export function cornerOf({ min, max }: Box3, index: number): Vector3 {
  return new Vector3(index & 1 ? max.x : min.x, index & 2 ? max.y : min.y, index & 4 ? max.z : min.z);
}
