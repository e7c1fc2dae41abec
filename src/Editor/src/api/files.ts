import type { Facing, Triple } from "./geometry";

export interface Session {
  /** Null when only the shipped library is open. */
  folder: string | null;
  folderId: string;
  grammarFolder: string;
  configKinds: { name: string; folder: string; template: string }[];
  words: Record<"structural" | "transforms" | "terminals" | "functions" | "variables", string[]>;
  ruleTypes: string[];
  blocks: { code: string; colour: string }[];
}

export interface FileEntry {
  path: string;
  name: string;
  uri: string;
  shipped: boolean;
  /** The name of a JSON file's kind; null for a grammar. */
  config: string | null;
  /** For a shipped file: the path of the folder's file that replaces it, or at which one would. */
  ownPath: string | null;
}

export interface Listing {
  /** Changes whenever any file in the folder does. */
  stamp: string;
  /** The grammars. */
  files: FileEntry[];
  configs: FileEntry[];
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

/** A field, whose name has its `#`, or an attribute. */
export interface Setting {
  name: string;
  /** Empty if the text has none. Then `inherited` holds, which may be `from` another file. */
  value: string;
  inherited: string | null;
  from: string | null;
  options: string[];
}

export interface HeaderForm {
  fields: Setting[];
  attributes: Setting[];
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
