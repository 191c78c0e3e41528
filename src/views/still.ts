import type { Scene } from "../scene/stage.ts";
import type { Framing } from "./framing.ts";
import { drawingMarkup, element } from "./markup.ts";
import { themed, viewBoxOf } from "./svg.ts";

/** Draws a scene without D3, so that the first picture need not wait for it. */
export function showStill(
  lists: SVGSVGElement,
  memory: SVGSVGElement,
  scene: Scene,
  { x, y, scale }: Framing,
): void {
  lists.innerHTML = element(
    "g",
    { transform: `translate(${x},${y}) scale(${scale})` },
    drawingMarkup(scene.lists, themed),
  );
  memory.innerHTML = drawingMarkup(scene.memory, themed);
  memory.setAttribute("viewBox", viewBoxOf(scene.memory));
}
