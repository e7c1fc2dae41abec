import * as THREE from "three";
import type { Box, Scope } from "../api/types";
import { cornerOf, toBox3 } from "./boxes";

export interface BoxStyle {
  colour: number;
  fill: number;
  line: number;
  /** How strongly the edges show through what hides them. */
  through?: number;
}

// Corners are numbered with a bit for each axis.
const edges = [0, 1, 2, 3, 4, 5, 6, 7, 0, 2, 1, 3, 4, 6, 5, 7, 0, 4, 1, 5, 2, 6, 3, 7];
const sides = [0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6];
const axisColours = [0xff5d5d, 0x62e072, 0x5c9dff];

/** How far the meadow reaches. */
export const horizon = 300;

// Materials are shared and never disposed, because compiling their shaders again would cost more than a frame.
const fills = new Map<BoxStyle, THREE.Material[]>();
const axisMaterial = new THREE.MeshBasicMaterial({ depthTest: false, transparent: true, toneMapped: false });
const gridMaterial = new THREE.LineBasicMaterial({ vertexColors: true, transparent: true, depthWrite: false });
const meadowMaterial = new THREE.MeshLambertMaterial({ color: 0x6d9142 });
const shadowMaterial = new THREE.ShadowMaterial({ opacity: 0.3, depthWrite: false });

/** Any number of boxes in three draw calls. */
export function boxOverlay(boxes: readonly Box[], style: BoxStyle): THREE.Object3D {
  // A little larger than the blocks, so that they do not flicker against them.
  const corners = boxes
    .map((box) => toBox3(box).expandByScalar(0.015))
    .flatMap((box) => [0, 1, 2, 3, 4, 5, 6, 7].map((i) => cornerOf(box, i)));
  const geometry = (pattern: number[]) =>
    new THREE.BufferGeometry().setFromPoints(corners).setIndex(boxes.flatMap((_, i) => pattern.map((corner) => i * 8 + corner)));
  const [fill, line, hidden] = materialsOf(style);
  const outline = geometry(edges);
  const group = new THREE.Group().add(new THREE.LineSegments(outline, line));
  if (style.fill > 0) {
    group.add(new THREE.Mesh(geometry(sides), fill));
  }

  return style.through ? group.add(new THREE.LineSegments(outline, hidden)) : group;
}

function materialsOf(style: BoxStyle): THREE.Material[] {
  const common = { color: style.colour, transparent: true, depthWrite: false, toneMapped: false };
  const materials = fills.get(style) ?? [
    new THREE.MeshBasicMaterial({ ...common, opacity: style.fill }),
    new THREE.LineBasicMaterial({ ...common, opacity: style.line }),
    new THREE.LineBasicMaterial({ ...common, opacity: style.through ?? 0, depthFunc: THREE.GreaterDepth }),
  ];
  fills.set(style, materials);
  return materials;
}

/** A red x, a green y and a blue z from each scope's own origin. */
export function axesOverlay(scopes: readonly Scope[], length: number, thickness: number): THREE.Object3D {
  const rods = new THREE.InstancedMesh(new THREE.BoxGeometry(), axisMaterial, scopes.length * 3);
  scopes.forEach(({ box, axes }, i) => {
    const origin = cornerOf(
      toBox3(box),
      [0, 1, 2].reduce((bits, world) => bits | (axes.some((axis) => axis[world] === -1) ? 1 << world : 0), 0),
    );
    axes.forEach((axis, own) => {
      const reach = new THREE.Vector3(...axis).multiplyScalar(length);
      const size = new THREE.Vector3(Math.abs(reach.x), Math.abs(reach.y), Math.abs(reach.z)).addScalar(thickness);
      rods.setMatrixAt(
        i * 3 + own,
        new THREE.Matrix4().compose(origin.clone().addScaledVector(reach, 0.5), new THREE.Quaternion(), size),
      );
      rods.setColorAt(i * 3 + own, new THREE.Color(axisColours[own]));
    });
  });
  rods.renderOrder = 2;
  return rods;
}

/** A floor of block lines that fades away around a box and takes its shadow. */
export function groundOverlay(box: Box): THREE.Object3D {
  const bounds = toBox3(box);
  const [middle, size] = [bounds.getCenter(new THREE.Vector3()).round(), bounds.getSize(new THREE.Vector3())];
  const spacing = 2 ** Math.max(0, Math.ceil(Math.log2(Math.max(size.x, size.z) / 48)));
  const reach = Math.ceil((Math.max(size.x, size.z) * 0.75 + 8) / spacing);
  const [points, colours]: [number[], number[]] = [[], []];
  for (let across = -reach; across <= reach; across++) {
    for (let along = -reach; along < reach; along++) {
      for (const [x, z] of [
        [across, along],
        [across, along + 1],
        [along, across],
        [along + 1, across],
      ] as const) {
        points.push(x * spacing, 0, z * spacing);
        // A middle grey shows on the dark page, and on a light one behind an exported picture.
        colours.push(0.35, 0.39, 0.46, 0.42 * Math.max(0, 1 - (Math.hypot(x, z) / reach) ** 2));
      }
    }
  }

  const grid = new THREE.BufferGeometry();
  grid.setAttribute("position", new THREE.Float32BufferAttribute(points, 3));
  grid.setAttribute("color", new THREE.Float32BufferAttribute(colours, 4));
  const floor = new THREE.Mesh(
    new THREE.PlaneGeometry(size.x + size.y * 3, size.z + size.y * 3).rotateX(-Math.PI / 2),
    shadowMaterial,
  );
  floor.receiveShadow = true;
  const ground = new THREE.Group().add(floor, new THREE.LineSegments(grid, gridMaterial));
  ground.position.set(middle.x, bounds.min.y - 0.01, middle.z);
  return ground;
}

/** Grass at a height, from the sides of a box out to the horizon. */
export function meadowOverlay({ min, end }: Box, level: number): THREE.Object3D {
  const corners = (margin: number) =>
    [
      [min[0] - margin, min[2] - margin],
      [end[0] + margin, min[2] - margin],
      [end[0] + margin, end[2] + margin],
      [min[0] - margin, end[2] + margin],
    ].map(([x = 0, z = 0]) => new THREE.Vector2(x, -z));
  const outline = new THREE.Shape(corners(horizon));
  outline.holes.push(new THREE.Path(corners(0)));
  const meadow = new THREE.Mesh(new THREE.ShapeGeometry(outline).rotateX(-Math.PI / 2), meadowMaterial);
  meadow.position.y = level;
  meadow.receiveShadow = true;
  return meadow;
}

export function disposeOverlay(overlay: THREE.Object3D): void {
  overlay.removeFromParent().traverse((part) => {
    if (part instanceof THREE.Mesh || part instanceof THREE.LineSegments) {
      (part.geometry as THREE.BufferGeometry).dispose();
    }

    if (part instanceof THREE.InstancedMesh) {
      part.dispose();
    }
  });
}
