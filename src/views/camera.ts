import { select, type Selection } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import "d3-transition";
import type { Framing } from "./framing.ts";

/** Fits the drawing to its panel, until the user zooms or pans. */
export class Camera {
  private readonly svg: Selection<SVGSVGElement, unknown, null, undefined>;
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent([0.05, 6]);
  private isFollowing = true;
  private fitted = zoomIdentity;

  constructor(svg: SVGSVGElement, content: SVGGElement) {
    this.svg = select(svg);
    this.behaviour
      // A plain wheel and one finger scroll the page, which matters on a phone and in an embed.
      .filter((event: MouseEvent | TouchEvent) => {
        if ("touches" in event) return event.touches.length > 1 || !this.isFollowing;
        return event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button;
      })
      .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        if (sourceEvent) this.isFollowing = false;
        content.setAttribute("transform", transform.toString());
      });
    this.svg.call(this.behaviour).on("dblclick.zoom", null);
  }

  frame({ room, x, y, scale }: Framing, duration: number): void {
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
