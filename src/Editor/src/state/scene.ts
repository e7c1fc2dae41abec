import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { ApiError, askMesh, latest, messageOf } from "../api/client";
import type { Box, MeshData, Problem, SceneInfo, Source } from "../api/types";
import { analysis } from "./analysis";
import { connected, current, subjectSource } from "./documents";
import { report } from "./session";
import { mode, randomSeed, restoreView, rollSeed, settings, settlement, sheetCount } from "./settings";

export interface Scene extends SceneInfo {
  source: Source;
  mode: typeof mode.value;
  seed: string;
  /** The same while the view shows the same spot, so that the camera, the cut-away and a walk still make sense. */
  place: string;
}

/** The last scene that built. It stays while the text has an error. */
export const scene = signal<Scene | null>(null);
export const mesh = signal<MeshData | null>(null);
export const building = signal(false);
export const failure = signal<{ message: string; problems: Problem[]; source: Source } | null>(null);

/** The highest layer on show, and the last step of the derivation on show. Null is all. */
export const cut = signal<number | null>(null);
export const step = signal<number | null>(null);

/** When the newest request began, and how long it took until its result was drawn. */
export const timing = { startedAt: 0, milliseconds: signal<number | null>(null) };

/** Those of the text, then those that only showed in the derivation. */
export const problems = computed(() => {
  // A file that was only just started has no rules, and needs no telling.
  if (!analysis.value?.text.trim()) {
    return [];
  }

  const found = analysis.value.problems;
  const outcome = failure.value ?? scene.value;
  const isFresh = outcome?.source === subjectSource.value;
  const isNew = (late: Problem) => !found.some((known) => known.code === late.code && known.place.from === late.place.from);
  return [...found, ...(outcome && isFresh ? outcome.problems.filter(isNew) : [])];
});

// The cut and step that `mesh` was made for.
let meshed = "";

export function startBuilding(): void {
  restoreView();
  let edited: { document: unknown; text?: string } = { document: null };
  effect(() => {
    const now = { document: current.value, text: current.value?.text.value };
    if (now.document === edited.document && now.text !== edited.text && randomSeed.peek()) {
      untracked(rollSeed);
    }

    edited = now;
  });
  effect(build);
  effect(remesh);
}

function build() {
  // A server that was started again has none of the old one's scenes.
  const from = subjectSource.value;
  if (!from || !connected.value) {
    return undefined;
  }

  const kind = mode.value;
  const options = kind === "settlement" ? settlement.value : { ...settings.value, count: sheetCount.value };
  const { seed } = options;
  const place = JSON.stringify(
    "terrain" in options
      ? [options.type, options.style, options.terrain, options.lots, seed]
      : [kind, from.path, options.plot?.origin],
  );
  const isSameSubject = scene.peek()?.place === place;
  const layer = isSameSubject ? cut.peek() : null;
  const [shown, startedAt] = [scene.peek()?.id, performance.now()];
  building.value = true;
  return latest(
    (signal) => askMesh<SceneInfo>(`scenes/${kind}`, { body: { ...options, source: from, cut: layer, shown }, signal }),
    (result) =>
      batch(() => {
        meshed = sliceQuery(layer, null);
        timing.startedAt = startedAt;
        scene.value = { ...result.info, source: from, mode: kind, seed, place };
        mesh.value = result.mesh;
        cut.value = isSameSubject && cutsThrough(result.info.bounds) ? cut.peek() : null;
        step.value = isSameSubject && (step.peek() ?? Infinity) < result.info.steps ? step.peek() : null;
        failure.value = null;
        building.value = false;
      }),
    (error) =>
      batch(() => {
        failure.value = { message: messageOf(error), problems: error instanceof ApiError ? error.problems : [], source: from };
        building.value = false;

        // Another file's building would be taken for this one's.
        if (scene.peek()?.source.path !== from.path) {
          scene.value = null;
          mesh.value = null;
        }
      }),
  );
}

function cutsThrough({ min, end }: Box): boolean {
  const layer = cut.peek();
  return layer !== null && layer >= min[1] && layer < end[1];
}

// The server meshes again, since the faces that a cut lays bare were hidden and so never sent.
function remesh() {
  const query = sliceQuery(cut.value, step.value);
  const id = scene.value?.id;
  return id === undefined || query === meshed
    ? undefined
    : latest(
        (signal) => askMesh<null>(`scenes/${id}/mesh?${query}`, { signal }),
        (result) => {
          meshed = query;
          mesh.value = result.mesh;
        },
        reportUnlessExpired,
      );
}

/** A scene that the server has dropped is about to be replaced by the newer ones that pushed it out. */
export function reportUnlessExpired(error: unknown): void {
  if (!(error instanceof ApiError && error.status === 410 && building.peek())) {
    report(error);
  }
}

function sliceQuery(layer: number | null, lastStep: number | null): string {
  return [layer === null ? "" : `cut=${layer}`, lastStep === null ? "" : `step=${lastStep}`].join("&");
}
