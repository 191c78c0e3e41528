import { select } from "d3-selection";
import type { Scene } from "../scene/stage.ts";
import { Camera } from "./camera.ts";
import type { Framing } from "./framing.ts";
import { highlight, pick, type Picked } from "./highlight.ts";
import { Renderer } from "./renderer.ts";
import { viewBoxOf } from "./svg.ts";

/** The two linked views. It owns the inside of both SVG elements. */
export class Picture {
  readonly camera: Camera;
  private readonly svgs: SVGSVGElement[];
  private readonly lists: Renderer;
  private readonly memory: Renderer;

  constructor(lists: SVGSVGElement, memory: SVGSVGElement, onPick: (picked: Picked) => void) {
    this.svgs = [lists, memory];
    const [listsContent, memoryContent] = this.svgs.map((svg) => {
      const content = document.createElementNS("http://www.w3.org/2000/svg", "g");
      svg.replaceChildren(content);
      return content;
    });
    this.lists = new Renderer(listsContent);
    this.memory = new Renderer(memoryContent);
    this.camera = new Camera(lists, listsContent);
    const light = (picked: Picked) => this.svgs.forEach((svg) => highlight(svg, picked));
    for (const svg of this.svgs) {
      select(svg)
        .on("pointerover.picture", ({ target }: Event) => light(pick(target)))
        .on("pointerleave.picture", () => light({}))
        .on("click.picture", ({ target }: Event) => onPick(pick(target)));
    }
  }

  show({ lists, memory }: Scene, framing: Framing, duration: number): void {
    this.lists.draw(lists, duration);
    this.camera.frame(framing, duration);
    this.memory.draw(memory, 0);
    const viewBox = viewBoxOf(memory);
    if (this.svgs[1].getAttribute("viewBox") !== viewBox) this.svgs[1].setAttribute("viewBox", viewBox);
  }

  remove(): void {
    for (const svg of this.svgs) select(svg).on(".picture .zoom", null).selectChildren().remove();
  }
}
