import {
  ArrowRight,
  Bird,
  Blocks,
  Box,
  Columns3,
  Crop,
  Cuboid,
  Frame,
  GitFork,
  Grid3x3,
  Hammer,
  House,
  MapPin,
  Move3d,
  Package,
  Parentheses,
  Rows3,
  Slash,
  Wallpaper,
  type LucideIcon,
} from "lucide-preact";

const types: Record<string, [icon: LucideIcon, hint: string]> = {
  scope: [Move3d, "Move, resize or rotate"],
  split: [Rows3, "Divide along an axis"],
  repeat: [Columns3, "Tile along an axis"],
  grid: [Grid3x3, "Tile across two axes"],
  margin: [Frame, "Corners, edges and middle"],
  component: [Box, "Walls, top, bottom, posts"],
  block: [Cuboid, "Fill with one block"],
  roof: [House, "Gabled, hipped or flat"],
  sides: [Crop, "Take, skip or extend a side"],
  chisel: [Hammer, "Carve in voxels"],
  beam: [Slash, "A support beam or a rope"],
  decor: [Wallpaper, "Cover a face of the blocks"],
  mark: [MapPin, "Give the place a role"],
  creature: [Bird, "An animal or other entity"],
  successor: [ArrowRight, "Hand on to a symbol"],
  weighted: [GitFork, ""],
  prefab: [Package, ""],
  invoke: [Package, ""],
  shape: [Blocks, ""],
};

export function iconOf(type: string): LucideIcon {
  return Object.hasOwn(types, type) ? (types[type]?.[0] ?? Parentheses) : Parentheses;
}

export function hintOf(type: string): string | undefined {
  return types[type]?.[1];
}
