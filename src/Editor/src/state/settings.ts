import { computed, signal } from "@preact/signals";
import type { StartShape } from "../api/types";
import { subject } from "./documents";
import { recall, remember } from "./session";

export const streetSides = ["front", "right", "back", "left"] as const;

/** How one grammar is built. Seeds are text because they have more digits than a JavaScript number. */
export interface BuildSettings {
  starts: StartShape[];
  streets: string[];
  seed: string;
  postProcess: boolean;
  /** A style whose attributes stand in for the defaults, or none. */
  style: string;
  attributes: Record<string, string>;
}

export const defaultStart: StartShape = { symbol: null, size: null, position: [0, 0, 0], facing: "south" };
const defaults: BuildSettings = {
  starts: [defaultStart],
  streets: ["front"],
  seed: "1",
  postProcess: true,
  style: "",
  attributes: {},
};

export const mode = signal<"building" | "sheet" | "settlement">("building");
export const randomSeed = signal(false);
export const sheetCount = signal(9);
export const settlement = signal({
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
});

const changed = signal<ReadonlyMap<string, BuildSettings>>(new Map());
const path = computed(() => subject.value?.entry.path ?? "");
const stored = computed(() => ({ ...defaults, ...(recall(`build ${path.value}`) as Partial<BuildSettings> | null) }));

export const settings = computed(() => changed.value.get(path.value) ?? stored.value);

export function configure(change: Partial<BuildSettings>): void {
  const next = { ...settings.peek(), ...change };
  changed.value = new Map(changed.peek()).set(path.peek(), next);
  remember(`build ${path.peek()}`, next);
}

export function changeStart(index: number, change: Partial<StartShape>): void {
  configure({ starts: settings.peek().starts.map((start, i) => (i === index ? { ...start, ...change } : start)) });
}

export function rollSeed(): void {
  configure({ seed: String(Math.floor(Math.random() * 1_000_000)) });
}
