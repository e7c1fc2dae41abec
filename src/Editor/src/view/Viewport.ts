import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Box, MeshData, Triple } from "../api/types";
import { blockGeometry, blockMaterial } from "./blockMesh";
import { cornerOf, toBox3 } from "./boxes";
import { Labels, type ViewLabel } from "./Labels";
import { disposeOverlay, horizon } from "./overlays";
import { Steering, type Mover } from "./Steering";

const sunward = new THREE.Vector3(-0.36, 0.66, 0.7).normalize();
const clickTolerance = 4;
const [outsideAngle, eyeAngle] = [35, 70];

// How far under its surface a click is taken to lie. Decor is only a little thicker.
const pickDepth = 0.002;

// A building is seen from its front right, whichever way it faces.
const viewpoints = {
  south: [0.62, 0.38, 1],
  east: [1, 0.38, -0.62],
  north: [-0.62, 0.38, -1],
  west: [-1, 0.38, 0.62],
  above: [0.22, 0.66, 1],
} satisfies Record<string, Triple>;

/** A 3D view of one mesh with overlays. It draws a frame only when something has changed. */
export class Viewport {
  /** Told the cell that was clicked, or null for empty space, and the point within it, from 0 to 1. */
  onPick?: (position: Triple | null, within: Triple) => void;
  onDrawn?: (camera: THREE.Camera) => void;

  readonly camera = new THREE.PerspectiveCamera(outsideAngle, 1, 0.1, 1000);

  private readonly renderer = new THREE.WebGLRenderer({ antialias: true, alpha: true });
  private readonly canvas = this.renderer.domElement;
  private readonly world = new THREE.Scene();
  private readonly sun = new THREE.DirectionalLight(0xfff0d8, 2.7);
  private readonly blocks = new THREE.Mesh(new THREE.BufferGeometry(), [blockMaterial(false), blockMaterial(true)]);
  private readonly overlays = new Map<string, THREE.Object3D>();
  private readonly orbit = new OrbitControls(this.camera, this.canvas);
  private readonly steering = new Steering(this.camera, this.canvas, () => this.invalidate());
  private readonly resizing = new ResizeObserver(() => this.resize());
  private readonly labels: Labels;
  private readonly bounds = new THREE.Sphere(new THREE.Vector3(), 10);
  private pendingFrame = 0;
  private isAtEyeLevel = false;

  /** As in the game's creative mode: level along the ground, and straight up and down. */
  private readonly flight: Mover = {
    move: (way, isHurried, seconds) => {
      const speed = THREE.MathUtils.clamp(this.bounds.radius / 3, 6, 24) * (isHurried ? 3 : 1);
      this.camera.position.addScaledVector(way.normalize(), speed * seconds);
      return false;
    },
  };

  /** Throws if the browser has no WebGL. */
  constructor(private readonly parent: HTMLElement) {
    this.canvas.tabIndex = 0;
    this.canvas.setAttribute("aria-label", "3D view");
    parent.append(this.canvas);
    this.labels = new Labels(parent);
    this.renderer.shadowMap.enabled = true;
    this.renderer.shadowMap.autoUpdate = false;
    this.renderer.shadowMap.needsUpdate = true;
    this.sun.castShadow = this.blocks.castShadow = this.blocks.receiveShadow = true;
    this.blocks.frustumCulled = false;
    this.world.add(this.blocks, this.sun, this.sun.target, new THREE.HemisphereLight(0xe4ecff, 0xc4b6a2, 2.15));
    this.orbit.zoomToCursor = true;
    this.orbit.addEventListener("change", () => this.invalidate());
    this.canvas.addEventListener("webglcontextrestored", () => this.relight());
    this.listenForClicks();
    this.resize();
    this.resizing.observe(parent);
  }

  dispose(): void {
    this.resizing.disconnect();
    this.orbit.dispose();
    this.steering.dispose();
    cancelAnimationFrame(this.pendingFrame);
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }

  setMesh(mesh: MeshData | null): void {
    this.blocks.geometry.dispose();
    this.blocks.geometry = mesh ? blockGeometry(mesh) : new THREE.BufferGeometry();
    this.blocks.position.set(...(mesh?.origin ?? [0, 0, 0]));
    this.relight();
  }

  /** Fits the sun's shadows and the flying speed to what is on show. */
  setBounds(box: Box): void {
    const { center, radius } = toBox3(box).expandByScalar(1).getBoundingSphere(this.bounds);
    const { shadow } = this.sun;
    const texels = radius > 60 ? 4096 : radius > 20 ? 2048 : 1024;
    if (shadow.mapSize.x !== texels) {
      shadow.map?.dispose();
      shadow.map = null;
      shadow.mapSize.set(texels, texels);
    }

    this.sun.target.position.copy(center);
    this.sun.position.copy(center).addScaledVector(sunward, radius * 2);
    Object.assign(shadow.camera, { left: -radius, right: radius, top: radius, bottom: -radius, near: radius, far: radius * 5 });
    shadow.camera.updateProjectionMatrix();
    shadow.normalBias = (radius * 4) / texels;
    shadow.bias = -0.5 / texels;
    this.relight();
  }

  setOverlay(name: string, overlay: THREE.Object3D | null): void {
    const old = this.overlays.get(name);
    if (old) {
      disposeOverlay(old);
      this.overlays.delete(name);
    }

    if (overlay) {
      this.overlays.set(name, overlay);
      this.world.add(overlay);
    }

    if (old ?? overlay) {
      this.invalidate();
    }
  }

  setLabels(labels: readonly ViewLabel[]): void {
    this.labels.set(labels);
    this.labels.place(this.camera, this.parent.clientWidth, this.parent.clientHeight);
  }

  /** Hands the camera to the mouse, to the keys for flying, or to a walker. */
  steer(by: "orbit" | "fly" | Mover): void {
    if (this.steering.isActive && by === "orbit") {
      const distance = Math.max(4, this.camera.position.distanceTo(this.bounds.center));
      this.orbit.target.copy(this.camera.position).addScaledVector(this.camera.getWorldDirection(new THREE.Vector3()), distance);
    }

    this.isAtEyeLevel = typeof by === "object";
    this.camera.fov = this.isAtEyeLevel ? eyeAngle : outsideAngle;
    this.orbit.enabled = by === "orbit";
    this.steering.use(by === "orbit" ? null : by === "fly" ? this.flight : by);
    this.invalidate();
  }

  /** Steps back until the whole box is in sight. */
  frame(box: Box, from: keyof typeof viewpoints): void {
    const bounds = toBox3(box);
    const centre = bounds.getCenter(new THREE.Vector3());
    const back = new THREE.Vector3(...viewpoints[from]).normalize();
    const toCamera = new THREE.Matrix4().lookAt(back, new THREE.Vector3(), this.camera.up).invert();
    const slope = Math.tan(THREE.MathUtils.degToRad(this.camera.fov / 2)) * 0.94;
    const distance = Math.max(
      6,
      ...[0, 1, 2, 3, 4, 5, 6, 7].map((i) => {
        const { x, y, z } = cornerOf(bounds, i).sub(centre).applyMatrix4(toCamera);
        return z + Math.max(Math.abs(x) / this.camera.aspect, Math.abs(y)) / slope;
      }),
    );
    this.aim(centre, back.multiplyScalar(distance));
  }

  /** Comes close to a block without turning. */
  focus(position: Triple, distance = 22): void {
    this.aim(
      new THREE.Vector3(...position).addScalar(0.5),
      this.camera.getWorldDirection(new THREE.Vector3()).multiplyScalar(-distance),
    );
  }

  /** The view as a PNG with a clear background. */
  picture(): Promise<Blob | null> {
    this.renderer.render(this.world, this.camera);
    return new Promise((resolve) => this.canvas.toBlob(resolve));
  }

  invalidate(): void {
    this.pendingFrame ||= requestAnimationFrame(() => this.draw());
  }

  private relight(): void {
    this.renderer.shadowMap.needsUpdate = true;
    this.invalidate();
  }

  private aim(target: THREE.Vector3, offset: THREE.Vector3): void {
    this.orbit.target.copy(target);
    this.camera.position.copy(target).add(offset);
    this.orbit.update();
    this.invalidate();
  }

  private draw(): void {
    this.pendingFrame = 0;
    if (this.steering.advance()) {
      this.invalidate();
    }

    // A near plane that keeps its distance leaves the depth buffer fine enough for a town.
    const distance = this.camera.position.distanceTo(this.bounds.center);
    this.camera.near = this.isAtEyeLevel
      ? 0.06
      : Math.max(0.1, (distance - this.bounds.radius * 2) / 2, this.steering.isActive ? 0 : this.orbit.getDistance() / 100);
    this.camera.far = distance + this.bounds.radius * 4 + (this.isAtEyeLevel ? horizon : 20);
    this.camera.updateProjectionMatrix();
    this.renderer.render(this.world, this.camera);
    this.labels.place(this.camera, this.parent.clientWidth, this.parent.clientHeight);
    this.onDrawn?.(this.camera);
  }

  private resize(): void {
    const [width, height] = [Math.max(1, this.parent.clientWidth), Math.max(1, this.parent.clientHeight)];
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.setSize(width, height, false);
    this.camera.aspect = width / height;
    this.invalidate();
  }

  private listenForClicks(): void {
    const pressed = new THREE.Vector2();
    this.canvas.addEventListener("pointerdown", (event) => pressed.set(event.clientX, event.clientY));
    this.canvas.addEventListener("click", (event) => {
      if (!this.steering.isActive && pressed.distanceTo(new THREE.Vector2(event.clientX, event.clientY)) <= clickTolerance) {
        const point = this.pointAt(event.offsetX, event.offsetY);
        const cell = point?.clone().floor();
        this.onPick?.(cell?.toArray() ?? null, point && cell ? point.sub(cell).toArray() : [0, 0, 0]);
      }
    });
  }

  private pointAt(x: number, y: number): THREE.Vector3 | null {
    const ray = new THREE.Raycaster();
    ray.setFromCamera(
      new THREE.Vector2((x / this.canvas.clientWidth) * 2 - 1, 1 - (y / this.canvas.clientHeight) * 2),
      this.camera,
    );
    const [hit] = ray.intersectObject(this.blocks);
    return hit?.face ? hit.point.addScaledVector(hit.face.normal, -pickDepth) : null;
  }
}
