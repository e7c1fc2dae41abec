import { computed, effect, signal } from "@preact/signals";
import type { Box, Triple } from "../api/types";
import { camera, course, followCourse } from "../state/cameras";
import { contents, listedKind, shortName } from "../state/contents";
import { breaches, chain, clearSelection, lit, lookAt, marksBreaches, pick, picked, stepState, tab } from "../state/explorer";
import { cut, mesh, scene, timing } from "../state/scene";
import { attempt } from "../state/session";
import { openSeed, settings } from "../state/settings";
import { cell, fromVoxels, middleOf, toBox3, withAxis } from "./boxes";
import type { ViewLabel } from "./Labels";
import { axesOverlay, boxOverlay, groundOverlay, meadowOverlay, type BoxStyle } from "./overlays";
import type { Viewport } from "./Viewport";
import { Walk } from "./Walk";

const styles = {
  start: { colour: 0xffffff, fill: 0, line: 0.16 },
  street: { colour: 0xd8c9a8, fill: 0.13, line: 0.2 },
  lit: { colour: 0xffb840, fill: 0.14, line: 0.9, through: 0.13 },
  active: { colour: 0x7cc0ff, fill: 0.05, line: 0.65, through: 0.15 },
  current: { colour: 0xffb840, fill: 0.1, line: 1, through: 0.55 },
  block: { colour: 0xffffff, fill: 0.3, line: 1, through: 0.6 },
  occluder: { colour: 0xd88cff, fill: 0.2, line: 1, through: 0.5 },
  mark: { colour: 0x4dd0e1, fill: 0.2, line: 1, through: 0.6 },
  own: { colour: 0xffb840, fill: 0, line: 1, through: 0.3 },
  breach: { colour: 0xff5252, fill: 0.45, line: 1, through: 0.8 },
} satisfies Record<string, BoxStyle>;

// How far in front of its building a seed is written.
const seedLabelGap = 1.5;

export const mainView = signal<Viewport | null>(null);
export const cameraPosition = signal("");

// Flat, and level with the top of a lawn.
const streets = computed(() =>
  (scene.value?.streets ?? []).map(({ min, end }): Box => {
    const level = min[1] + (scene.value?.floor === "grass" ? 1 : 0);
    return { min: withAxis(min, 1, level), end: withAxis(end, 1, level) };
  }),
);

export function frameScene(): void {
  const shown = camera.peek() === "walk" ? null : scene.peek();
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
  view.onPick = (position, within) => (position ? click(position, within) : clearSelection());
  view.onDrawn = ({ position }) => {
    cameraPosition.value = position
      .toArray()
      .map((part) => part.toFixed(1))
      .join(", ");
    if (timing.startedAt > 0) {
      timing.milliseconds.value = performance.measure("edit to view", { start: timing.startedAt }).duration;
      performance.clearMeasures();
      timing.startedAt = 0;
    }
  };

  // A walker sees what a player would, but for the breaches and for the places that the Contents tab lists.
  const isWalking = computed(() => camera.value === "walk");
  const boxes = (name: keyof typeof styles, list: readonly Box[]) => {
    const shows = list.length > 0 && (name === "mark" || name === "breach" || !isWalking.value);
    view.setOverlay(name, shows ? boxOverlay(list, styles[name]) : null);
  };
  const voxelShape = computed(() => picked.value?.voxel?.chain.at(-1));
  const shape = computed(() => {
    const inner = voxelShape.value && { ...voxelShape.value, box: fromVoxels(voxelShape.value.box) };
    return tab.value === "derivation" && !isWalking.value ? (inner ?? chain.value.at(-1)) : undefined;
  });
  const marked = computed(() => (marksBreaches.value && !stepState.value ? (breaches.value ?? []) : []));
  const roles = computed(() =>
    tab.value === "contents" && !(isWalking.value && listedKind.value === "buildings") ? contents.value : [],
  );
  const own = computed(() => (isWalking.value ? [] : (scene.value?.buildings.filter((building) => building.isOwn) ?? [])));
  const stops = [
    followCourse(),
    steer(view),
    effect(() =>
      boxes(
        "own",
        own.value.map((building) => building.box),
      ),
    ),
    effect(() => {
      const { solids } = course.value ?? {};
      const level = scene.value?.floor === "grass" ? solids?.openGround : null;
      view.setOverlay("meadow", solids && typeof level === "number" ? meadowOverlay(solids.bounds, level) : null);
    }),
    effect(() =>
      boxes(
        "mark",
        roles.value.map((mark) => mark.box),
      ),
    ),
    effect(() => view.setMesh(mesh.value)),
    effect(() => {
      if (lookAt.value) {
        view.focus(lookAt.value.position, lookAt.value.distance);
      }
    }),
    onChange(() => [scene.value?.bounds, scene.value?.floor], showGround),
    onChange(() => scene.value && [scene.value.place, scene.value.starts, scene.value.labels.length], frameScene),
    effect(() => boxes("start", scene.value?.mode === "building" ? scene.value.starts.map((start) => start.box) : [])),
    effect(() => boxes("street", streets.value)),
    effect(() => boxes("lit", stepState.value || shape.value ? [] : lit.value.flatMap(belowCut))),
    effect(() => {
      const { position, voxel } = picked.value ?? {};
      boxes("block", voxel ? [fromVoxels(cell(voxel.position))] : position ? [cell(position)] : []);
    }),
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
      const occluders = shape.value?.guards.flatMap((guard) => guard.occluders.map((occluder) => occluder.box)) ?? [];
      const scale = voxelShape.value ? 0.25 : 1;
      boxes("occluder", voxelShape.value ? occluders.map(fromVoxels) : occluders);
      view.setOverlay("current axes", shape.value ? axesOverlay([shape.value], 1.6 * scale, 0.08 * scale) : null);
    }),
    effect(() =>
      view.setLabels([
        ...(shape.value ? [{ text: shape.value.symbol, at: above(shape.value.box), kind: "current" as const }] : []),
        ...(stepState.value?.active ?? []).map((scope): ViewLabel => ({
          text: scope.symbol,
          at: middleOf(scope.box),
          kind: "scope",
        })),
        ...own.value.map(({ uri, box }): ViewLabel => ({ text: shortName(uri), at: above(box), kind: "own" })),
        ...roles.value.map(({ name, box }): ViewLabel => ({ text: name, at: above(box), kind: "scope" })),
        ...(tab.value === "audit" ? marked.value : []).map(({ rule, position }): ViewLabel => ({
          text: rule,
          at: above(cell(position)),
          kind: "breach",
        })),
        ...(isWalking.value ? [] : sceneLabels()),
      ]),
    ),
  ];
  return () => stops.forEach((stop) => stop());

  function showGround(): void {
    const shown = scene.peek();
    view.setOverlay("ground", shown?.floor === "grid" ? groundOverlay(shown.bounds) : null);
    if (shown) {
      view.setBounds(shown.bounds);
    }
  }
}

function steer(view: Viewport): () => void {
  let last: { walk: Walk; key: string } | null = null;
  return effect(() => {
    const [chosen, ahead, before] = [camera.value, course.value, last];
    if (chosen !== "walk") {
      last = null;
      view.steer(chosen);
      if (before && chosen === "orbit") {
        frameScene();
      }
    } else if (ahead) {
      const feet = before?.key === ahead.key ? before.walk.feet : undefined;
      last = { walk: new Walk(view.camera, ahead.solids, ahead.start, feet), key: ahead.key };
      view.steer(last.walk);
    }
  });
}

// On a sheet a click chooses the seed, unless the derivation is being explored.
function click(position: Triple, within: Triple): void {
  const spot = toBox3(cell(position)).min;
  const seeds = tab.peek() === "derivation" ? [] : (scene.peek()?.labels ?? []);
  const [nearest] = seeds.toSorted((a, b) => toBox3(a.box).distanceToPoint(spot) - toBox3(b.box).distanceToPoint(spot));
  if (nearest?.seed) {
    openSeed(nearest.seed);
  } else {
    attempt(pick(position, within));
  }
}

function sceneLabels(): ViewLabel[] {
  // A plot's streets come in many small pieces.
  const named = streets.value.slice(0, settings.value.plot ? 1 : undefined);
  return [
    ...(scene.value?.labels ?? []).map(({ text, box, seed }): ViewLabel =>
      seed === null
        ? { text, at: withAxis(middleOf(box), 1, box.end[1]), kind: "quiet" }
        : { text, at: [middleOf(box)[0], box.min[1], box.end[2] + seedLabelGap], kind: "seed", onClick: () => openSeed(seed) },
    ),
    ...named.map((street): ViewLabel => ({ text: "street", at: middleOf(street), kind: "quiet" })),
  ];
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
