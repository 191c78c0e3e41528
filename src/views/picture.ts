import { select } from "d3-selection";
import type { Scene } from "../scene/stage.ts";
import { Camera } from "./camera.ts";
import { highlight, pick, type Picked } from "./highlight.ts";
import { Renderer } from "./renderer.ts";
import { viewBoxOf } from "./svg.ts";

/** The two linked views. It owns the inside of both SVG elements. */
export class Picture {
  readonly camera: Camera;
  private readonly svgs: SVGSVGElement[];
  private readonly figure: Renderer;
  private readonly memory: Renderer;

  constructor(figure: SVGSVGElement, memory: SVGSVGElement, onPick: (picked: Picked) => void) {
    this.svgs = [figure, memory];
    const [figureContent, memoryContent] = this.svgs.map((svg) => {
      const content = document.createElementNS("http://www.w3.org/2000/svg", "g");
      svg.replaceChildren(content);
      return content;
    });
    this.figure = new Renderer(figureContent);
    this.memory = new Renderer(memoryContent);
    this.camera = new Camera(figure, figureContent);
    const light = (picked: Picked) => this.svgs.forEach((svg) => highlight(svg, picked));
    for (const svg of this.svgs) {
      select(svg)
        .on("pointerover.picture", ({ target }: Event) => light(pick(target)))
        .on("pointerleave.picture", () => light({}))
        .on("click.picture", ({ target }: Event) => onPick(pick(target)));
    }
  }

  show({ figure, framing, memory }: Scene, duration: number): void {
    this.figure.draw(figure, duration);
    this.camera.frame(framing, duration);
    this.memory.draw(memory, 0);
    const viewBox = viewBoxOf(memory);
    if (this.svgs[1].getAttribute("viewBox") !== viewBox) this.svgs[1].setAttribute("viewBox", viewBox);
  }

  remove(): void {
    for (const svg of this.svgs) select(svg).on(".picture .zoom", null).selectChildren().remove();
  }
}
