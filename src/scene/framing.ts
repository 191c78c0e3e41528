import type { Space } from "./layout/fit.ts";
import { type Rect, type Size, SMALL_TEXT } from "./marks.ts";

// How large a figure is drawn, and which part of one that overflows is in view.

/** Where the figure lies in its part of the panel, in pixels. */
export interface Framing {
  room: Size;
  x: number;
  y: number;
  scale: number;
  /** Part of the figure is out of view. */
  overflows: boolean;
}

/** The least size of text on screen, in pixels. */
export const LEAST_TEXT = { editing: 11, presenting: 14 };

/** A panel larger than this has everything drawn larger. */
const ORDINARY_PANEL: Size = { width: 960, height: 560 };
const ENLARGEMENTS = [1.6, 1.4, 1.2];
const REDUCTION = 0.87;
/** Browsers round what they measure, so text stays a hair above its least size. */
const SAFETY = 1.01;

export function scalesFor(panel: Size, isPresenting: boolean): Pick<Space, "scales" | "naturalScale"> {
  const least = (LEAST_TEXT[isPresenting ? "presenting" : "editing"] / SMALL_TEXT) * SAFETY;
  const zoom = Math.min(panel.width / ORDINARY_PANEL.width, panel.height / ORDINARY_PANEL.height);
  const naturalScale = Math.max(zoom, least, 1);
  const scales = ENLARGEMENTS.map((factor) => factor * Math.max(zoom, 1)).filter(
    (scale) => scale > naturalScale * 1.05,
  );
  for (let scale = naturalScale; scale > least * 1.05; scale *= REDUCTION) scales.push(scale);
  return { scales: [...scales, least], naturalScale };
}

/** A figure that overflows moves by half a view at a time, and only to bring the action in. */
export function framingOf(figure: Size, room: Size, scale: number, action: Rect | undefined): Framing {
  const offset = (side: keyof Size, start = 0) => {
    const view = room[side] / scale;
    const end = start + (action?.[side] ?? 0) + 16;
    if (end <= view) return 0;
    return (
      -Math.min(Math.ceil((end - view) / (view / 2)) * (view / 2), Math.max(figure[side] - view, 0), start) *
      scale
    );
  };
  const overflows = figure.width * scale > room.width + 1 || figure.height * scale > room.height + 1;
  return { room, scale, overflows, x: offset("width", action?.x), y: offset("height", action?.y) };
}
