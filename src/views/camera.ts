import { select, type Selection } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { LARGEST_SCALE, type Size } from "../scene/layout/place.ts";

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
      .filter((event: MouseEvent | TouchEvent) =>
        "touches" in event
          ? event.touches.length > 1 || !this.isFollowing
          : event.type === "wheel"
            ? event.ctrlKey || event.metaKey
            : !event.button,
      )
      .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        if (sourceEvent) this.isFollowing = false;
        content.setAttribute("transform", transform.toString());
      });
    this.svg.call(this.behaviour).on("dblclick.zoom", null);
  }

  frame(drawing: Size, panel: Size, duration: number, largest = LARGEST_SCALE): void {
    const scale = Math.min(panel.width / drawing.width, panel.height / drawing.height, largest);
    const spare = (side: keyof Size) => panel[side] - drawing[side] * scale;
    const fitted = zoomIdentity
      .translate(Math.min(spare("width") / 2, 24), Math.min(spare("height") / 2, 16))
      .scale(scale);
    this.behaviour.extent([
      [0, 0],
      [panel.width, panel.height],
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
