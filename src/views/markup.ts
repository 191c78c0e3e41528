import type { Drawing, Group, Shape } from "../scene/marks.ts";
import type { Scene } from "../scene/stage.ts";
import { arrowAttributes, type Attributes, attributesOf, headPath, type Paint, shaftPath } from "./svg.ts";

/** Makes any text safe between tags and inside quotes, in HTML and in XML. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\n\t]|[\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

/** `content` is markup already. */
export function element(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return "";
    return ` ${key}="${typeof value === "number" ? Math.round(value * 1000) / 1000 : escapeMarkup(value)}"`;
  });
  return `<${name}${written.join("")}>${content}</${name}>`;
}

function shapeMarkup(shape: Shape, paint: Paint): string {
  return element(
    shape.kind,
    attributesOf(shape, paint),
    shape.kind === "text" ? escapeMarkup(shape.text) : "",
  );
}

export function figureMarkup({ figure, framing: { x, y, scale } }: Scene, paint: Paint): string {
  return element("g", { transform: `translate(${x},${y}) scale(${scale})` }, drawingMarkup(figure, paint));
}

export function drawingMarkup({ groups, arrows, tags }: Drawing, paint: Paint): string {
  const group = ({ x, y, shapes }: Group) =>
    element(
      "g",
      { transform: `translate(${x},${y})` },
      shapes.map((shape) => shapeMarkup(shape, paint)).join(""),
    );
  const lines = arrows.map((arrow) => {
    const parts =
      element("path", { d: shaftPath(arrow.points, arrow.isHeadless), fill: "none" }) +
      (arrow.isHeadless ? "" : element("path", { d: headPath(arrow.points, arrow.width), stroke: "none" }));
    return element("g", arrowAttributes(arrow, paint), parts);
  });
  return [...groups.map(group), ...lines, ...tags.map(group)].join("");
}
