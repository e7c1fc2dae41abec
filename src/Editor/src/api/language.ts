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
  nameAt: number;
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
  symbols: { name: string; place: Place; isGeneric: boolean }[];
  /** Null while the text has errors. */
  attributes: Attribute[] | null;
}

/** The best come first. One takes the place of the text from `from` to `to`. */
export interface Completions {
  from: number;
  to: number;
  suggestions: { label: string; kind: string; detail: string; snippet: string | null }[];
}

export interface Hover {
  from: number;
  to: number;
  code: string;
  note: string;
}

export interface Reference {
  place: Place;
  line: string;
}

/** What a rename changes in one file, whose text was `text`. */
export interface FileEdits {
  path: string;
  text: string;
  edits: { from: number; to: number; insert: string }[];
}
