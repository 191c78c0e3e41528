import { select, type Selection } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import "d3-transition";
import type { Framing } from "../scene/framing.ts";

/** Frames the figure as its scene says, until the user zooms or pans. */
export class Camera {
  private readonly svg: Selection<SVGSVGElement, unknown, null, undefined>;
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent([0.05, 6]);
  private isFollowing = true;
  private overflows = false;
  private fitted = zoomIdentity;

  constructor(svg: SVGSVGElement, content: SVGGElement) {
    this.svg = select(svg);
    this.behaviour
      // A plain wheel scrolls the page, and so does one finger unless there is more of the figure to see.
      .filter((event: MouseEvent | TouchEvent) => {
        if ("touches" in event) return event.touches.length > 1 || !this.isFollowing || this.overflows;
        return event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button;
      })
      .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        if (sourceEvent) this.isFollowing = false;
        content.setAttribute("transform", transform.toString());
      });
    this.svg.call(this.behaviour).on("dblclick.zoom", null);
  }

  frame({ room, x, y, scale, overflows }: Framing, duration: number): void {
    this.overflows = overflows;
    const fitted = zoomIdentity.translate(x, y).scale(scale);
    this.behaviour.extent([
      [0, 0],
      [room.width, room.height],
    ]);
    if (fitted.toString() === this.fitted.toString()) return;
    this.fitted = fitted;
    if (this.isFollowing) this.fit(duration);
  }

  fit(duration: number): void {
    this.isFollowing = true;
    if (duration > 0) this.svg.transition().duration(duration).call(this.behaviour.transform, this.fitted);
    else this.svg.interrupt().call(this.behaviour.transform, this.fitted);
  }

  zoomBy(factor: number): void {
    this.isFollowing = false;
    this.svg.interrupt().call(this.behaviour.scaleBy, factor);
  }

  panBy(x: number, y: number): void {
    this.isFollowing = false;
    this.svg.interrupt().call(this.behaviour.translateBy, x, y);
  }
}
