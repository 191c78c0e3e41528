import type { Scene } from "../scene/stage.ts";
import { drawingMarkup, figureMarkup } from "./markup.ts";
import { themed, viewBoxOf } from "./svg.ts";

/** Draws a scene without D3, so that the first picture need not wait for it. */
export function showStill(figure: SVGSVGElement, memory: SVGSVGElement, scene: Scene): void {
  figure.innerHTML = figureMarkup(scene, themed);
  memory.innerHTML = drawingMarkup(scene.memory, themed);
  memory.setAttribute("viewBox", viewBoxOf(scene.memory));
}
