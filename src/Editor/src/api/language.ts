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
