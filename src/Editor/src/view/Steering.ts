import { Euler, MathUtils, Vector3, type Camera } from "three";

/** What moves the camera as the keys say. */
export interface Mover {
  /**
   * `way` is in the world: level and of unit length or none, with -1, 0 or 1 for down or up.
   * True while it has more to do without any key.
   */
  move(way: Vector3, isHurried: boolean, seconds: number): boolean;
  /** Goes back to where it began. */
  restart?(): void;
}

// By place on the keyboard, not by letter, so that every layout has the same cluster.
const moves = new Map<string, readonly [number, number, number]>([
  ["KeyW", [0, 0, -1]],
  ["KeyS", [0, 0, 1]],
  ["KeyA", [-1, 0, 0]],
  ["KeyD", [1, 0, 0]],
  ["Space", [0, 1, 0]],
  ["KeyC", [0, -1, 0]],
]);
const radiansPerPixel = 0.0025;
const longestFrame = 0.25;

// Every other control keeps the focus after a click, and has no use for these keys.
const typing = "[contenteditable], textarea, dialog, [role=menu], input:not([type=range], [type=checkbox], [type=number])";

/** The game's keys and mouse look, for flying and for walking. */
export class Steering {
  private mover: Mover | null = null;
  private readonly held = new Set<string>();
  private readonly listening = new AbortController();
  private isHurried = false;
  private isMoving = false;
  private movedAt = 0;

  constructor(
    private readonly camera: Camera,
    private readonly canvas: HTMLElement,
    private readonly changed: () => void,
  ) {
    const { signal } = this.listening;
    addEventListener("keydown", (event) => this.press(event), { signal });
    addEventListener("keyup", (event) => this.release(event), { signal });
    canvas.addEventListener("blur", () => this.held.clear());
    canvas.addEventListener("pointerdown", () => {
      if (this.mover && !this.hasPointer) {
        // Where the browser will not give up the pointer, dragging still looks around.
        Promise.resolve(canvas.requestPointerLock()).catch(() => undefined);
      }
    });
    canvas.addEventListener("pointermove", (event) => {
      if (this.mover && (this.hasPointer || event.buttons !== 0)) {
        const look = this.heading();
        look.y -= event.movementX * radiansPerPixel;
        look.x = MathUtils.clamp(look.x - event.movementY * radiansPerPixel, -1.55, 1.55);
        camera.quaternion.setFromEuler(look);
        changed();
      }
    });
  }

  get isActive(): boolean {
    return this.mover !== null;
  }

  private get hasPointer(): boolean {
    return document.pointerLockElement === this.canvas;
  }

  dispose(): void {
    this.listening.abort();
  }

  /** Null leaves the keys and the mouse to the page. */
  use(mover: Mover | null): void {
    this.mover = mover;
    this.held.clear();
    if (!mover && this.hasPointer) {
      document.exitPointerLock();
    }
  }

  /** Moves by the time since the last call, and tells whether it wants to be called again. */
  advance(): boolean {
    const now = performance.now();
    const seconds = this.isMoving ? Math.min((now - this.movedAt) / 1000, longestFrame) : 0;
    const sum = [...this.held].reduce((all, code) => all.add(new Vector3(...(moves.get(code) ?? [0, 0, 0]))), new Vector3());
    const way = new Vector3(sum.x, 0, sum.z).normalize().applyEuler(new Euler(0, this.heading().y, 0));
    this.movedAt = now;
    this.isMoving = this.mover !== null && (this.mover.move(way.setY(sum.y), this.isHurried, seconds) || this.held.size > 0);
    return this.isMoving;
  }

  private press(event: KeyboardEvent): void {
    const isTyping = event.target instanceof Element && event.target.closest(typing) !== null;
    if (!this.mover || isTyping || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }

    this.isHurried = event.shiftKey;
    if (event.code === "Escape" && this.hasPointer) {
      document.exitPointerLock();
    } else if (event.code === "KeyR") {
      event.preventDefault();
      this.mover.restart?.();
      this.changed();
    } else if (moves.has(event.code)) {
      event.preventDefault();
      this.canvas.focus();
      this.advance();
      this.held.add(event.code);
      this.isMoving = true;
      this.changed();
    }
  }

  private release(event: KeyboardEvent): void {
    if (this.held.has(event.code)) {
      // A tap between two slow frames still counts.
      this.advance();
      this.held.delete(event.code);
      this.changed();
    }

    this.isHurried = event.shiftKey;
  }

  private heading(): Euler {
    return new Euler().setFromQuaternion(this.camera.quaternion, "YXZ");
  }
}
