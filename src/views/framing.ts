import { LARGEST_SCALE, type Size } from "../scene/layout/place.ts";
import type { Scene } from "../scene/stage.ts";

/** Where the lists lie in their part of the panel. */
export interface Framing {
  room: Size;
  x: number;
  y: number;
  scale: number;
}

/** A scene is laid out for a viewport of ordinary size, and drawn larger in a hall and smaller on a phone. */
export function zoomFor({ width, height }: Size): number {
  return Math.max(Math.min(width / 960, height / 500), Math.min(width / 500, 1));
}

/** The lists keep near the top left, so that they hold still as they grow. */
export function framingOf({ lists, memory }: Scene, panel: Size): Framing {
  const room = { width: panel.width, height: panel.height - (memory.height * panel.width) / memory.width };
  const scale = Math.min(
    room.width / lists.width,
    room.height / lists.height,
    LARGEST_SCALE * zoomFor(panel),
  );
  const margin = (side: keyof Size, most: number) => Math.min((room[side] - lists[side] * scale) / 2, most);
  return { room, scale, x: margin("width", 48), y: margin("height", 16) };
}
