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

export interface SceneInfo {
  id: number;
  title: string;
  bounds: Box;
  /** The boxes that the starting shapes were given, and their sizes along their own axes. */
  starts: { box: Box; size: Triple }[];
  streets: Box[];
  /** The places that the grammar gave a role. */
  marks: { role: string; box: Box }[];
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
  code: string;
  position: Triple;
  place: Place | null;
  chain: Shape[];
  /** In a settlement, the building that the block belongs to. */
  building: { path: string | null; uri: string; seed: string; start: StartShape; attributes: Record<string, string> } | null;
}

export interface Breach {
  rule: string;
  message: string;
  position: Triple;
}

export interface SettlementChoices {
  types: string[];
  gridTypes: string[];
  terrains: string[];
}
