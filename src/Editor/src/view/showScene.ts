import { batch, computed, effect, signal } from "@preact/signals";
import type { Box, Triple } from "../api/types";
import { breaches, chain, clearSelection, lit, lookAt, marksBreaches, pick, picked, stepState, tab } from "../state/explorer";
import { cut, mesh, scene, timing } from "../state/scene";
import { attempt } from "../state/session";
import { changeStart, configure, mode, randomSeed, settings } from "../state/settings";
import { cell, middleOf, withAxis } from "./boxes";
import type { ViewLabel } from "./Labels";
import { axesOverlay, boxOverlay, groundOverlay, type BoxStyle } from "./overlays";
import type { Viewport } from "./Viewport";

const styles = {
  start: { colour: 0xffffff, fill: 0, line: 0.16 },
  street: { colour: 0xd8c9a8, fill: 0.13, line: 0.2 },
  lit: { colour: 0xffb840, fill: 0.14, line: 0.9, through: 0.13 },
  active: { colour: 0x7cc0ff, fill: 0.05, line: 0.65, through: 0.15 },
  current: { colour: 0xffb840, fill: 0.1, line: 1, through: 0.55 },
  block: { colour: 0xffffff, fill: 0.3, line: 1, through: 0.6 },
  occluder: { colour: 0xd88cff, fill: 0.2, line: 1, through: 0.5 },
  mark: { colour: 0x4dd0e1, fill: 0.2, line: 1, through: 0.6 },
  breach: { colour: 0xff5252, fill: 0.45, line: 1, through: 0.8 },
} satisfies Record<string, BoxStyle>;

// How far in front of its building a seed is written.
const seedLabelGap = 1.5;

export const mainView = signal<Viewport | null>(null);
export const flying = signal(false);
export const cameraPosition = signal("");

export function frameScene(): void {
  const shown = scene.peek();
  if (shown?.mode === "building") {
    mainView.peek()?.frame(shown.bounds, settings.peek().starts[0]?.facing ?? "south");
  } else if (shown) {
    const { min, end } = shown.bounds;
    mainView.peek()?.frame({ min, end: withAxis(end, 2, end[2] + 2 * seedLabelGap) }, "above");
  }
}

/** Keeps a viewport showing the editor's state until the returned function is called. */
export function showScene(view: Viewport): () => void {
  mainView.value = view;
  view.onPick = (position) => (position ? attempt(pick(position)) : clearSelection());
  view.onDrawn = (camera) => {
    cameraPosition.value = camera.position
      .toArray()
      .map((part) => part.toFixed(1))
      .join(", ");
    if (timing.startedAt > 0) {
      timing.milliseconds.value = performance.measure("edit to view", { start: timing.startedAt }).duration;
      performance.clearMeasures();
      timing.startedAt = 0;
    }
  };

  const boxes = (name: keyof typeof styles, list: readonly Box[]) =>
    view.setOverlay(name, list.length > 0 ? boxOverlay(list, styles[name]) : null);
  const shape = computed(() => (tab.value === "derivation" ? chain.value.at(-1) : undefined));
  const marked = computed(() => (marksBreaches.value && !stepState.value ? (breaches.value ?? []) : []));
  const roles = computed(() => (tab.value === "audit" && !stepState.value ? (scene.value?.marks ?? []) : []));
  const stops = [
    effect(() =>
      boxes(
        "mark",
        roles.value.map((mark) => mark.box),
      ),
    ),
    effect(() => view.setMesh(mesh.value)),
    effect(() => view.setFlying(flying.value)),
    effect(() => {
      if (lookAt.value) {
        view.focus(lookAt.value.position);
      }
    }),
    onChange(() => scene.value?.bounds, showGround),
    onChange(
      () => scene.value && [scene.value.source.path, scene.value.mode, scene.value.starts, scene.value.labels.length],
      frameScene,
    ),
    effect(() => boxes("start", scene.value?.mode === "building" ? scene.value.starts.map((start) => start.box) : [])),
    effect(() =>
      boxes("street", scene.value?.streets.map((street) => ({ ...street, end: withAxis(street.end, 1, street.min[1]) })) ?? []),
    ),
    effect(() => boxes("lit", stepState.value || shape.value ? [] : lit.value.flatMap(belowCut))),
    effect(() => boxes("block", picked.value ? [cell(picked.value.position)] : [])),
    effect(() =>
      boxes(
        "breach",
        marked.value.map((breach) => cell(breach.position)),
      ),
    ),
    effect(() => {
      const active = stepState.value?.active ?? [];
      boxes(
        "active",
        active.map((scope) => scope.box),
      );
      view.setOverlay("active axes", active.length > 0 ? axesOverlay(active, 0.6, 0.035) : null);
    }),
    effect(() => {
      boxes("current", shape.value ? [shape.value.box] : []);
      boxes("occluder", shape.value?.guards.flatMap((guard) => guard.occluders.map((occluder) => occluder.box)) ?? []);
      view.setOverlay("current axes", shape.value ? axesOverlay([shape.value], 1.6, 0.08) : null);
    }),
    effect(() =>
      view.setLabels([
        ...(shape.value ? [{ text: shape.value.symbol, at: above(shape.value.box), kind: "current" as const }] : []),
        ...(stepState.value?.active ?? []).map((scope): ViewLabel => ({
          text: scope.symbol,
          at: middleOf(scope.box),
          kind: "scope",
        })),
        ...roles.value.map(({ role, box }): ViewLabel => ({ text: role, at: above(box), kind: "scope" })),
        ...(tab.value === "audit" ? marked.value : []).map(({ rule, position }): ViewLabel => ({
          text: rule,
          at: above(cell(position)),
          kind: "breach",
        })),
        ...sceneLabels(),
      ]),
    ),
  ];
  return () => stops.forEach((stop) => stop());

  function showGround(): void {
    const shown = scene.peek();
    view.setOverlay("ground", shown && shown.mode !== "settlement" ? groundOverlay(shown.bounds) : null);
    if (shown) {
      view.setBounds(shown.bounds);
    }
  }
}

function sceneLabels(): ViewLabel[] {
  const streets = scene.value?.streets ?? [];
  return [
    ...(scene.value?.labels ?? []).map(({ text, box, seed }, i): ViewLabel =>
      seed === null
        ? { text, at: withAxis(middleOf(box), 1, box.end[1]), kind: "quiet" }
        : {
            text,
            at: [middleOf(box)[0], box.min[1], box.end[2] + seedLabelGap],
            kind: "seed",
            onClick: () => chooseSeed(seed, i),
          },
    ),
    ...streets.map((street): ViewLabel => ({ text: "street", at: withAxis(middleOf(street), 1, street.min[1]), kind: "quiet" })),
  ];
}

function chooseSeed(seed: string, index: number): void {
  batch(() => {
    randomSeed.value = false;
    configure({ seed });
    changeStart(0, { size: scene.peek()?.starts[index]?.size ?? null });
    mode.value = "building";
  });
}

function above(box: Box): Triple {
  return withAxis(middleOf(box), 1, box.end[1] + 0.9);
}

function belowCut(box: Box): Box[] {
  const top = Math.min(box.end[1], (cut.value ?? Infinity) + 1);
  return top > box.min[1] ? [{ ...box, end: withAxis(box.end, 1, top) }] : [];
}

/** Reacts when a value differs in content, not merely in identity. */
function onChange(value: () => unknown, react: () => void): () => void {
  return computed(() => JSON.stringify(value())).subscribe(react);
}
