export type Triple = readonly [number, number, number];

/** The blocks from `min` up to, but not including, `end`. */
export interface Box {
  min: Triple;
  end: Triple;
}

export const facings = ["south", "east", "north", "west"] as const;
export type Facing = (typeof facings)[number];
