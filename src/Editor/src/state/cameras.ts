import { batch, effect, signal } from "@preact/signals";
import { ask, latest } from "../api/client";
import type { Solids, Stand, Triple } from "../api/types";
import { lookAt } from "./explorer";
import { cut, reportUnlessExpired, scene, step } from "./scene";

export const camera = signal<"orbit" | "fly" | "walk">("orbit");

/** Where the walk was asked to begin, if not where the scene says. It lasts while the same place is on show. */
const chosenStart = signal<{ place: string; stand?: Stand } | null>(null);

/** What to walk in. A walk goes on through a change of the blocks, and begins anew when `key` changes. */
export const course = signal<{ solids: Solids; start: Stand; key: string } | null>(null);

let walks = 0;

export function walk(stand?: Stand): void {
  walks++;
  batch(() => {
    chosenStart.value = { place: scene.peek()?.place ?? "", stand };
    cut.value = step.value = null;
    camera.value = "walk";
  });
}

/** Leaves a walk, if there is one, to look at a block from so far away. */
export function look(position: Triple, distance?: number): void {
  camera.value = camera.peek() === "walk" ? "orbit" : camera.peek();
  lookAt.value = { position, distance };
}

/** Returns what stops it. */
export function followCourse(): () => void {
  return effect(() => {
    const [shown, chosen] = [scene.value, chosenStart.value];
    if (camera.value !== "walk" || !shown) {
      course.value = null;
      return undefined;
    }

    const start = (chosen?.place === shown.place ? chosen.stand : undefined) ?? shown.stand;
    return latest(
      (signal) => ask<Solids>(`scenes/${shown.id}/solids`, { signal }),
      (solids) => (course.value = { solids, start, key: `${walks} ${shown.place}` }),
      (error) => {
        camera.value = "orbit";
        reportUnlessExpired(error);
      },
    );
  });
}
