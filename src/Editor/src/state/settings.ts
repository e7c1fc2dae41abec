import { batch, computed, effect, signal } from "@preact/signals";
import type { Floor, Plot, StartShape } from "../api/types";
import { subject } from "./documents";
import { recall, remember } from "./session";

export const streetSides = ["front", "right", "back", "left"] as const;
const modes = ["building", "sheet", "settlement"] as const;

/** How one grammar is built. Seeds are text because they have more digits than a JavaScript number. */
export interface BuildSettings {
  starts: StartShape[];
  streets: string[];
  seed: string;
  /** Without a size of its own, a building has the one that its seed gets on a sheet. */
  sizeBySeed: boolean;
  postProcess: boolean;
  /** A style whose attributes stand in for the defaults, or none. */
  style: string;
  attributes: Record<string, string>;
  /** Null leaves it to the grammar's header. */
  floor: Floor | null;
  /** Where it stood, if it was opened from a settlement. */
  plot: Plot | null;
}

export const defaultStart: StartShape = { symbol: null, size: null, position: [0, 0, 0], facing: "south" };
const defaults: BuildSettings = {
  starts: [defaultStart],
  streets: ["front"],
  seed: "1",
  sizeBySeed: false,
  postProcess: true,
  style: "",
  attributes: {},
  floor: null,
  plot: null,
};

export const conditions = ["inhabited", "abandoned", "ruined"];
export const wealths = ["poor", "modest", "rich"];
export const details = ["none", "normal", "high"];
export const usualRuin = 0.55;

export const mode = signal<(typeof modes)[number]>("building");
export const randomSeed = signal(false);
export const sheetCount = signal(9);

/** A settlement belongs to the folder and not to a file, so it has a seed of its own. */
export const settlement = signal({
  seed: "1",
  type: "village",
  style: "",
  terrain: "hills",
  condition: "inhabited",
  wealth: "modest",
  detail: "normal",
  season: "summer",
  ruin: 0,
  lots: 4,
  usesGrammar: false,
  traders: true,
  livestock: true,
  claims: true,
});

// By storage key. A building that was opened from a settlement has settings apart, so that the file's own outlast the visit.
const changed = signal<ReadonlyMap<string, BuildSettings | null>>(new Map());
const path = computed(() => subject.value?.entry.path ?? "");
const own = computed(() => stored(`build ${path.value}`) ?? defaults);
const visited = computed(() => (mode.value === "building" ? stored(`plot ${path.value}`) : null));

export const settings = computed(() => visited.value ?? own.value);
export const seed = computed(() => (mode.value === "settlement" ? settlement.value : settings.value).seed);

function stored(key: string): BuildSettings | null {
  const found = changed.value.has(key) ? changed.value.get(key) : (recall(key) as Partial<BuildSettings> | null);
  return found ? { ...defaults, ...found } : null;
}

function store(key: string, value: BuildSettings | null): void {
  changed.value = new Map(changed.peek()).set(key, value);
  remember(key, value);
}

/** Takes up the folder's view as it was left, and keeps it from now on. */
export function restoreView(): void {
  const left = recall("view") as { mode?: string; count?: number; settlement?: Partial<typeof settlement.value> } | null;
  batch(() => {
    mode.value = modes.find((known) => known === left?.mode) ?? mode.peek();
    sheetCount.value = left?.count ?? sheetCount.peek();
    settlement.value = { ...settlement.peek(), ...left?.settlement };
  });
  effect(() => remember("view", { mode: mode.value, count: sheetCount.value, settlement: settlement.value }));
}

export function configure(change: Partial<BuildSettings>): void {
  store(`${visited.peek() ? "plot" : "build"} ${path.peek()}`, { ...settings.peek(), ...change });
}

export function changeStart(index: number, change: Partial<StartShape>): void {
  configure({ starts: settings.peek().starts.map((start, i) => (i === index ? { ...start, ...change } : start)) });
}

export function changeSettlement(change: Partial<typeof settlement.value>): void {
  settlement.value = { ...settlement.peek(), ...change };
}

/** Builds the file in the view as it stood on a plot, or with null by its own settings again. */
export function visitPlot(there: Partial<BuildSettings> | null): void {
  store(`plot ${path.peek()}`, there && { ...defaults, ...there });
}

/** Shows one building of the sheet by itself. */
export function openSeed(chosen: string): void {
  batch(() => {
    randomSeed.value = false;
    configure({ seed: chosen, sizeBySeed: true });
    visitPlot(null);
    mode.value = "building";
  });
}

export function setSeed(chosen: string): void {
  (mode.peek() === "settlement" ? changeSettlement : configure)({ seed: chosen });
}

export function rollSeed(): void {
  setSeed(String(Math.floor(Math.random() * 1_000_000)));
}
