import type { Box, Facing, Triple } from "./geometry";
import type { Place, Problem } from "./language";

export interface StartShape {
  /** Null for the grammar's own start, and likewise its own size. */
  symbol: string | null;
  size: Triple | null;
  position: Triple;
  facing: Facing;
}

export interface Label {
  text: string;
  box: Box;
  /** On a sheet, the seed that the label stands for. */
  seed: string | null;
}

/** What a lone building is shown on. */
export const floors = ["grass", "grid", "none"] as const;
export type Floor = (typeof floors)[number];

/** Where a walk begins: the cell of the feet, and the way to look. */
export interface Stand {
  at: Triple;
  facing: Facing;
}

export interface ListedBuilding {
  /** Null for a schematic. */
  path: string | null;
  uri: string;
  kind: string | null;
  box: Box;
  /** It comes from the open folder. */
  isOwn: boolean;
  doorstep: Stand | null;
}

/** A building's place in a settlement. The page only keeps it, and hands it back. */
export interface Plot {
  origin: Triple;
}

/** All that it takes to build one building of a settlement alone. */
export interface BuildingInfo {
  path: string | null;
  uri: string;
  seed: string;
  start: StartShape;
  attributes: Record<string, string>;
  plot: Plot;
}

export interface SolidShape {
  /** In sixteenths of a block. */
  boxes: Box[];
  medium: "air" | "ladder" | "water";
}

export interface Solids {
  bounds: Box;
  /** The height at which one walks where there is no column; null if the scene ends there. */
  openGround: number | null;
  shapes: SolidShape[];
  /** Each is x and z, and then for each run of like cells its first y, its end and its shape's number. */
  columns: number[][];
}

export interface SceneInfo {
  id: number;
  title: string;
  bounds: Box;
  /** The boxes that the starting shapes were given, and their sizes along their own axes. */
  starts: { box: Box; size: Triple }[];
  streets: Box[];
  /** The places that the grammar gave a role. */
  marks: { role: string; box: Box }[];
  creatures: { code: string; at: Triple }[];
  /** Those of a settlement. */
  buildings: ListedBuilding[];
  floor: Floor;
  stand: Stand;
  chronicle?: string | null;
  labels: Label[];
  blocks: number;
  steps: number;
  roots: number;
  /** The attributes that the chosen style set. */
  styled: Record<string, string>;
  problems: Problem[];
}

export interface MeshData {
  origin: Triple;
  /** Opaque faces come first. */
  opaqueFaces: number;
  faces: number;
  /** Too much to draw in full: plain cubes, without furniture or closed rooms. */
  isCoarse: boolean;
  vertices: ArrayBuffer;
}

export interface Scope {
  id: number;
  symbol: string;
  box: Box;
  /** Where the scope's own x, y and z point. */
  axes: readonly [Triple, Triple, Triple];
}

export interface Guard {
  text: string;
  holds: boolean;
  place: Place;
  occluders: { symbol: string; box: Box }[];
}

export interface Shape extends Scope {
  size: Triple;
  /** -1 for a starting shape. */
  parent: number;
  /** The step that derives it, from 1. */
  step: number;
  children: number;
  isDiscarded: boolean;
  rule: Place | null;
  guards: Guard[];
}

export interface Step {
  /** From the starting shape to the one that this step derived. */
  chain: Shape[];
  active: Scope[];
  activeCount: number;
}

export interface PickedBlock {
  kind: "block" | "beam" | "decor" | "creature";
  code: string;
  position: Triple;
  place: Place | null;
  chain: Shape[];
  /** In a settlement, the building that the block belongs to. */
  building: BuildingInfo | null;
  /** In a carved block. Its position and its shapes' boxes are in sixteenths of a block. */
  voxel: { code: string; position: Triple; chain: Shape[] } | null;
}

export interface Breach {
  rule: string;
  message: string;
  position: Triple;
}

export interface SettlementChoices {
  types: string[];
  gridTypes: string[];
  lotTypes: string[];
  terrains: string[];
}
