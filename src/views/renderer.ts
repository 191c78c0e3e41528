import { easeCubicInOut } from "d3-ease";
import { namespaces, select, type Selection } from "d3-selection";
import "d3-transition";
import type { Arrow, Drawing, Group, Point, Shape } from "../scene/marks.ts";
import { morph } from "./morph.ts";
import { arrowAttributes, type Attributes, attributesOf, headPath, shaftPath, themed } from "./svg.ts";

// Puts a drawing into the page as SVG, and moves each part from where the last drawing had it.
// `svg.ts` writes the same drawing as text, for the first picture and for exports.

type Layer = Selection<SVGGElement, unknown, null, undefined>;

const translation = ({ x, y }: Group) => `translate(${x},${y})`;

/** Draws one drawing after another into an SVG group, moving what they have in common. */
export class Renderer {
  private readonly layers: Record<"groups" | "arrows" | "tags", Layer>;
  private readonly applied = new WeakMap<Element, Attributes>();
  /** Where each arrow is now, which mid-swing is neither its old route nor its new one. */
  private readonly routes = new WeakMap<Element, Point[]>();

  constructor(parent: SVGGElement) {
    const layer = (name: string) => select(parent).append("g").attr("class", name);
    this.layers = { groups: layer("groups"), arrows: layer("arrows"), tags: layer("tags") };
  }

  draw({ groups, arrows, tags }: Drawing, duration: number): void {
    this.drawGroups(this.layers.groups, groups, duration);
    this.drawArrows(arrows, duration);
    this.drawGroups(this.layers.tags, tags, duration);
  }

  private join<Datum extends { key: string }>(layer: Layer, data: Datum[], duration: number) {
    const joined = layer.selectChildren<SVGGElement, Datum>().data(data, ({ key }) => key);
    const leaving = joined.exit().interrupt();
    if (duration > 0)
      leaving
        .transition()
        .duration(duration / 2)
        .style("opacity", 0)
        .remove();
    else leaving.remove();
    const entering = joined
      .enter()
      .append("g")
      .style("opacity", duration > 0 ? 0 : 1);
    return { entering, all: entering.merge(joined).order().interrupt() };
  }

  private drawGroups(layer: Layer, groups: Group[], duration: number): void {
    const { entering, all } = this.join(layer, groups, duration);
    entering.attr("transform", translation);
    all.each((group, index, elements) => {
      const { node, scrollTo, opens, chip, container, togglesMemory } = group;
      const element = elements[index];
      this.apply(element, { "data-node": node });
      element.classList.toggle("acts", Boolean(scrollTo ?? opens ?? chip ?? container ?? togglesMemory));
      this.drawShapes(element, group.shapes);
      if (duration === 0) change(element, "transform", translation(group));
    });
    if (duration > 0)
      all
        .transition()
        .duration(duration)
        .ease(easeCubicInOut)
        .attr("transform", translation)
        .style("opacity", 1);
    else all.style("opacity", 1);
  }

  /** A seek touches hundreds of shapes, of which most stay as they were. So this does without a join. */
  private drawShapes(group: SVGGElement, shapes: Shape[]): void {
    let old = group.firstElementChild;
    for (const shape of shapes) {
      const element =
        old?.localName === shape.kind ? old : document.createElementNS(namespaces.svg, shape.kind);
      if (element === old) old = old.nextElementSibling;
      else group.insertBefore(element, old);
      const bound = select<Element, Shape | undefined>(element);
      const before = bound.datum();
      bound.datum(shape);
      if (before && looksSame(before, shape)) continue;
      const role = shape.kind === "rect" ? (shape.isBox ? "box" : shape.subject && "cell") : undefined;
      this.apply(element, Object.assign(attributesOf(shape, themed), { class: role }));
      if (shape.kind === "text" && element.textContent !== shape.text) setText(element, shape.text);
    }
    for (let next; old; old = next) {
      next = old.nextElementSibling;
      old.remove();
    }
  }

  private drawArrows(arrows: Arrow[], duration: number): void {
    const { entering, all } = this.join(this.layers.arrows, arrows, duration);
    entering.append("path").attr("fill", "none");
    entering.append("path").attr("stroke", "none");
    all.each((arrow, index, elements) => this.apply(elements[index], arrowAttributes(arrow, themed)));
    const lay = (element: SVGGElement, points: Point[], { width, isHeadless }: Arrow) => {
      this.routes.set(element, points);
      change(element.children[0], "d", shaftPath(points, isHeadless));
      change(element.children[1], "d", isHeadless ? "" : headPath(points, width));
    };
    const settled = duration > 0 ? entering : all;
    settled.each((arrow, index, elements) => lay(elements[index], arrow.points, arrow));
    if (duration === 0) {
      all.style("opacity", null);
      return;
    }
    all
      .transition()
      .duration(duration)
      .ease(easeCubicInOut)
      .style("opacity", ({ isFaint }) => (isFaint ? 0.6 : 1))
      .tween("swing", (arrow, index, elements) => {
        const { points } = arrow;
        const between = morph(this.routes.get(elements[index]) ?? points, points);
        return (time) => lay(elements[index], between(time), arrow);
      });
  }

  /** Touches only the attributes that changed, which is most of what makes a seek quick. */
  private apply(element: Element, attributes: Attributes): void {
    const before = this.applied.get(element) ?? {};
    for (const name in attributes) {
      const value = attributes[name];
      if (value === before[name]) continue;
      if (value === undefined) element.removeAttribute(name);
      else element.setAttribute(name, String(value));
    }
    this.applied.set(element, attributes);
  }
}

/** Setting an SVG attribute has the element laid out again, even if its value is the same. */
function change(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Keeps the text's node, and with it what the browser has built for it. */
function setText(element: Element, text: string): void {
  if (element.firstChild) element.firstChild.nodeValue = text;
  else element.textContent = text;
}

function looksSame(one: Shape, other: Shape): boolean {
  const differs = (key: string) => {
    const [mine, theirs] = [one[key as keyof Shape], other[key as keyof Shape]];
    return key === "subject" ? !mine !== !theirs : mine !== theirs;
  };
  return !Object.keys(one).some(differs) && !Object.keys(other).some(differs);
}
