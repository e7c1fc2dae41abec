import type { Facing, Triple } from "./geometry";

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
