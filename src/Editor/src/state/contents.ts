import { computed } from "@preact/signals";
import type { Box, ListedBuilding } from "../api/types";
import { cell } from "../view/boxes";
import { listed } from "./explorer";
import { scene } from "./scene";

export interface Item {
  name: string;
  box: Box;
  /** With its place in the scene's own list. */
  building?: ListedBuilding & { index: number };
}

/** What the scene holds besides blocks. The folder's own buildings come first. */
export const inventory = computed((): Record<typeof listed.value, Item[]> => {
  const { buildings = [], creatures = [], marks = [] } = scene.value ?? {};
  const places = marks.map(({ role, box }) => ({ name: role, box }));
  const isClaim = ({ name }: Item) => name === "claim" && scene.value?.mode === "settlement";
  return {
    buildings: buildings
      .map((building, index) => ({ name: shortName(building.uri), box: building.box, building: { ...building, index } }))
      .sort((a, b) => Number(b.building.isOwn) - Number(a.building.isOwn) || a.name.localeCompare(b.name, "en")),
    creatures: creatures.map(({ code, at }) => ({ name: code.replace(/^game:/, ""), box: cell(at) })),
    marks: places.filter((place) => !isClaim(place)),
    claims: places.filter(isClaim),
  };
});

/** A lone building has no buildings and no claims to list. */
export const kinds = computed((): (typeof listed.value)[] =>
  scene.value?.mode === "settlement" ? ["buildings", "creatures", "marks", "claims"] : ["marks", "creatures"],
);
export const listedKind = computed(() => (kinds.value.includes(listed.value) ? listed.value : "marks"));
export const contents = computed(() => inventory.value[listedKind.value]);

export function shortName(uri: string): string {
  return uri.slice(uri.indexOf(":") + 1);
}
