import { batch, computed, effect, signal, type Signal } from "@preact/signals";
import { ask, latest, messageOf } from "../api/client";
import type { Box, Breach, BuildingInfo, PickedBlock, Shape, Step, Triple } from "../api/types";
import { analysis, declarations, selected } from "./analysis";
import { current, open, subjectSource } from "./documents";
import { goTo } from "./edits";
import { reportUnlessExpired, scene, step } from "./scene";
import { mode, randomSeed, visitPlot } from "./settings";

// Work that nobody waits for stays out of the way of the next key press.
const litDelay = 150;
const auditDelay = 500;

export const tab = signal<"builder" | "derivation" | "contents" | "audit">("builder");

/** What the Contents tab lists, and outlines in the view. */
export const listed = signal<"buildings" | "creatures" | "marks" | "claims">("buildings");

/** The rules that led to the shape being looked at, which comes last. */
export const chain = signal<Shape[]>([]);
export const picked = signal<PickedBlock | null>(null);
export const stepState = signal<Step | null>(null);

export const lightsRule = signal(true);
export const lit = signal<Box[]>([]);

export const marksBreaches = signal(true);

/** Null until the scene on show has been audited. */
export const breaches = signal<Breach[] | null>(null);

/** Why it will not be. */
export const unaudited = signal<string | null>(null);

/** Asks the view to look at a place. */
export const lookAt = signal<{ position: Triple; distance?: number } | null>(null);

export function startExploring(): void {
  effect(() => {
    if (scene.value) {
      clearSelection();
    }
  });
  effect(loadStep);
  effect(loadLit);
  effect(() => {
    unaudited.value = null;
    const path = scene.value && `scenes/${scene.value.id}/audit`;
    return loadLater(breaches, null, path, auditDelay, (error) => (unaudited.value = messageOf(error)));
  });
}

export function clearSelection(): void {
  batch(() => {
    chain.value = [];
    picked.value = null;
  });
}

/** `within` is the point of the cell that was clicked, from 0 to 1. */
export async function pick([x, y, z]: Triple, [u, v, w]: Triple): Promise<void> {
  const shown = scene.peek();
  if (!shown) {
    return;
  }

  const until = step.peek() === null ? "" : `&step=${step.peek() ?? 0}`;
  const block = await ask<PickedBlock>(`scenes/${shown.id}/block?x=${x}&y=${y}&z=${z}&u=${u}&v=${v}&w=${w}${until}`);
  if (shown === scene.peek()) {
    batch(() => {
      picked.value = block;
      chain.value = block.chain;
      tab.value = "derivation";
    });
    if (block.place?.path) {
      await goTo(block.place, shown.source);
    }
  }
}

export async function inspectShape(id: number): Promise<void> {
  const shown = scene.peek();
  const found = shown ? await ask<Shape[]>(`scenes/${shown.id}/chain/${id}`) : [];
  if (shown && shown === scene.peek()) {
    batch(() => {
      picked.value = null;
      chain.value = found;
    });
    const rule = found.at(-1)?.rule;
    if (rule?.path) {
      await goTo({ ...rule, to: rule.from }, shown.source);
    }
  }
}

/** Shows one building of a settlement by itself, as the planner asked for it. */
export async function openBuilding({ path, seed, start, attributes, plot }: BuildingInfo): Promise<void> {
  await open(path ?? "");
  batch(() => {
    randomSeed.value = false;
    visitPlot({ seed, starts: [start], attributes, plot });
    mode.value = "building";
    tab.value = "builder";
  });
}

/** Opens a building of the settlement on show by its place in the list. */
export async function openListed(index: number): Promise<void> {
  await openBuilding(await ask<BuildingInfo>(`scenes/${scene.peek()?.id ?? 0}/buildings/${index}`));
}

function loadStep() {
  const [shown, number] = [scene.value, step.value];
  if (!shown || number === null) {
    stepState.value = null;
    return undefined;
  }

  return latest(
    (signal) => ask<Step>(`scenes/${shown.id}/steps/${number}`, { signal }),
    (result) =>
      batch(() => {
        stepState.value = result;
        picked.value = null;
        chain.value = result.chain;
      }),
    reportUnlessExpired,
  );
}

// A file that was only just opened has its cursor at the very start, which points at nothing.
const hasCursor = computed(() => (current.value?.state.value.selection.main.head ?? 0) > 0 || tab.value === "derivation");

function loadLit() {
  const [shown, rule] = [scene.value, declarations.value[selected.value]];
  const applies = lightsRule.value && hasCursor.value && rule && shown?.source === subjectSource.value;
  const file = encodeURIComponent(analysis.value?.path ?? "");
  return loadLater(
    lit,
    noBoxes,
    applies ? `scenes/${shown.id}/lit?path=${file}&from=${rule.from}&to=${rule.to}` : null,
    litDelay,
  );
}

const noBoxes: Box[] = [];

function loadLater<T>(target: Signal<T>, meanwhile: T, path: string | null, delay: number, failed = reportUnlessExpired) {
  target.value = meanwhile;
  return path === null
    ? undefined
    : latest(
        async (signal) => {
          await new Promise((resume) => setTimeout(resume, delay));
          return ask<T>(path, { signal });
        },
        (result) => (target.value = result),
        failed,
      );
}
