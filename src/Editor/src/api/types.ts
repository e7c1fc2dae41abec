// What the server sends and takes. The records of the same names are in src/Cli/Editing.

export type Triple = readonly [number, number, number];

/** The blocks from `min` up to, but not including, `end`. */
export interface Box {
  min: Triple;
  end: Triple;
}

export const facings = ["south", "east", "north", "west"] as const;
export type Facing = (typeof facings)[number];

export interface Session {
  /** Null when only the shipped library is open. */
  folder: string | null;
  grammarFolder: string;
  words: Record<"structural" | "transforms" | "terminals" | "functions" | "variables", string[]>;
  ruleTypes: string[];
  blocks: { code: string; colour: string }[];
}

export interface FileEntry {
  path: string;
  name: string;
  uri: string;
  shipped: boolean;
}

export interface Listing {
  /** Changes whenever any file in the folder does. */
  stamp: string;
  files: FileEntry[];
}

export interface FileContent {
  text: string;
  version: string;
}

/** The text on show, and the unsaved text of other files. */
export interface Source {
  path: string;
  text: string;
  drafts: Record<string, string>;
}

export interface Place {
  /** Null in a file that the editor cannot open. */
  path: string | null;
  file: string;
  from: number;
  to: number;
  line: number;
}

export interface Problem {
  place: Place;
  isError: boolean;
  code: string;
  message: string;
  detail: string | null;
}

export interface DeclarationInfo {
  kind: "rule" | "post" | "shape" | "header";
  name: string;
  type: string;
  guard: string | null;
  from: number;
  to: number;
}

export interface Attribute {
  name: string;
  kind: string;
  value: string;
  options: string[];
}

export interface Analysis {
  problems: Problem[];
  declarations: DeclarationInfo[];
  /** In an older spelling, which only typing can edit. */
  isOlder: boolean;
  /** These two are null while the text has errors. */
  symbols: { name: string; place: Place; isGeneric: boolean }[] | null;
  attributes: Attribute[] | null;
}

export interface Control {
  name: string;
  kind: "text" | "choice" | "symbol" | "block" | "button" | "menu";
  value: string;
  options: string[];
  whenEmpty: string | null;
}

export interface FormNode {
  kind: "declaration" | "alternative" | "item" | "arm";
  title: string;
  controls: Control[];
  children: FormNode[];
  chance: number | null;
}

export interface EditResult {
  edits: { from: number; to: number; insert: string }[];
  cursor: number | null;
}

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

export interface SchematicInfo {
  size: Triple;
  pivot: Triple;
  front: Facing;
  warnings: string[];
}

export interface SavedPrefab {
  path: string;
  uri: string;
  symbol: string;
  rule: string;
}
