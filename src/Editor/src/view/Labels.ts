import { Vector3, type Camera } from "three";
import type { Triple } from "../api/types";

export interface ViewLabel {
  text: string;
  at: Triple;
  kind: "scope" | "current" | "seed" | "breach" | "quiet" | "own";
  onClick?: () => void;
}

const limit = 200;
const height = 20;

/** Text that follows points of the scene. Where two would overlap, the earlier one wins. */
export class Labels {
  private readonly layer = document.createElement("div");
  private shown: { label: ViewLabel; element: HTMLElement }[] = [];

  constructor(parent: HTMLElement) {
    this.layer.className = "labels";
    parent.append(this.layer);
  }

  set(labels: readonly ViewLabel[]): void {
    this.shown = labels.slice(0, limit).map((label) => {
      const element = document.createElement(label.onClick ? "button" : "span");
      element.className = `label ${label.kind}`;
      element.textContent = label.text;
      element.onclick = label.onClick ?? null;
      element.hidden = true;
      return { label, element };
    });
    this.layer.replaceChildren(...this.shown.map(({ element }) => element));
  }

  place(camera: Camera, viewWidth: number, viewHeight: number): void {
    const taken: { x: number; y: number; width: number }[] = [];
    for (const { label, element } of this.shown) {
      const point = new Vector3(...label.at).project(camera);

      // The width is estimated, because measuring each label would lay the page out again each time.
      const spot = {
        x: ((point.x + 1) / 2) * viewWidth,
        y: ((1 - point.y) / 2) * viewHeight,
        width: label.text.length * 6.6 + 14,
      };
      element.hidden =
        Math.max(Math.abs(point.x), Math.abs(point.y), Math.abs(point.z)) > 1 ||
        taken.some((other) => Math.abs(other.x - spot.x) < (other.width + spot.width) / 2 && Math.abs(other.y - spot.y) < height);
      if (!element.hidden) {
        element.style.transform = `translate(${Math.round(spot.x)}px, ${Math.round(spot.y)}px) translate(-50%, -50%)`;
        taken.push(spot);
      }
    }
  }
}
