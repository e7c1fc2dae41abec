// What the server sends and takes. The records of the same names are in src/Cli/Editing.

export * from "./files";
export * from "./geometry";
export * from "./language";
export * from "./scenes";
