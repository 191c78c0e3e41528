import { select } from "d3-selection";
import { LARGEST_SCALE, type Size } from "../scene/layout/place.ts";
import type { Scene } from "../scene/stage.ts";
import { Camera } from "./camera.ts";
import { highlight, pick, type Picked } from "./highlight.ts";
import { Renderer } from "./renderer.ts";

/** The two linked views. It owns the inside of both SVG elements. */
export class Picture {
  readonly camera: Camera;
  private readonly svgs: SVGSVGElement[];
  private readonly lists: Renderer;
  private readonly memory: Renderer;

  constructor(lists: SVGSVGElement, memory: SVGSVGElement, onPick: (picked: Picked) => void) {
    this.svgs = [lists, memory];
    const [listsContent, memoryContent] = this.svgs.map((svg) =>
      svg.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "g")),
    );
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

  /** `zoom` is how much larger the panel is than the viewport that the scene was laid out for. */
  show({ lists, memory }: Scene, panel: Size, zoom: number, duration: number): void {
    const memoryHeight = (memory.height * panel.width) / memory.width;
    this.lists.draw(lists, duration);
    this.camera.frame(
      lists,
      { ...panel, height: panel.height - memoryHeight },
      duration,
      LARGEST_SCALE * zoom,
    );
    this.memory.draw(memory, 0);
    const viewBox = `0 0 ${memory.width} ${memory.height}`;
    if (this.svgs[1].getAttribute("viewBox") !== viewBox) this.svgs[1].setAttribute("viewBox", viewBox);
  }

  remove(): void {
    for (const svg of this.svgs) select(svg).on(".picture .zoom", null).selectChildren().remove();
  }
}
