import { Euler, type Camera, type Vector3 } from "three";
import { facings, type Solids, type Stand, type Triple } from "../api/types";
import type { Mover } from "./Steering";
import { advance, eyeHeight, standAt, worldOf, type Walker, type World } from "./walking";

const [pace, sprint] = [4, 7];

// The eyes follow the feet over a step within about this many seconds, so that stairs do not jolt.
const eyeLag = 0.06;

/** Carries a camera at the eye level of a walker. */
export class Walk implements Mover {
  private readonly world: World;
  private walker: Walker;

  /** With `feet`, it goes on from there and looks as it did, if the blocks have left any room near. */
  constructor(
    private readonly camera: Camera,
    private readonly solids: Solids,
    private readonly start: Stand,
    feet?: Triple,
  ) {
    this.world = worldOf(solids);
    this.walker = (feet && standAt(this.world, feet, solids.bounds.end[1])) ?? this.atStart();
    this.carry(1);
  }

  get feet(): Triple {
    return this.walker.feet;
  }

  restart(): void {
    this.walker = this.atStart();
    this.carry(1);
  }

  move(way: Vector3, isHurried: boolean, seconds: number): boolean {
    const speed = isHurried ? sprint : pace;
    this.walker = advance(this.world, this.walker, { east: way.x * speed, south: way.z * speed, vertical: way.y }, seconds);
    const hasArrived = this.carry(1 - Math.exp(-seconds / eyeLag));
    return !hasArrived || !this.walker.isHeld || this.walker.rise !== 0;
  }

  private atStart(): Walker {
    const [[x, y, z], top] = [this.start.at, this.solids.bounds.end[1]];
    this.camera.quaternion.setFromEuler(new Euler(0, Math.PI * (1 + facings.indexOf(this.start.facing) / 2), 0));
    return standAt(this.world, [x + 0.5, y, z + 0.5], top) ?? { feet: [x + 0.5, top + 1, z + 0.5], rise: 0, isHeld: false };
  }

  // The eyes never lag above where they belong, or they would pass through a lintel on the way down.
  private carry(share: number): boolean {
    const [x, y, z] = this.walker.feet;
    const behind = Math.max(0, y + eyeHeight - this.camera.position.y) * (1 - share);
    const hasArrived = behind < 0.01;
    this.camera.position.set(x, y + eyeHeight - (hasArrived ? 0 : behind), z);
    return hasArrived;
  }
}
