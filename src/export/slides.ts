import { findingTitle } from "../core/trace/findings.ts";
import { LARGEST_SCALE, type Size } from "../scene/layout/place.ts";
import type { Drawing } from "../scene/marks.ts";
import { type Colour, paletteOf, type Theme } from "../scene/palette.ts";
import { type Narration, narrate } from "../scene/read/narration.ts";
import type { Stage } from "../scene/stage.ts";
import { MONOSPACE } from "../views/svg.ts";
import { captionText } from "./caption.ts";
import { drawingMarkup, element, escapeMarkup } from "./markup.ts";
import { paragraph } from "./paragraph.ts";

export const SLIDE: Size = { width: 1280, height: 720 };
const MARGIN = 32;
const WIDTH = SLIDE.width - 2 * MARGIN;
const PICTURE_TOP = 156;
const PICTURE_HEIGHT = SLIDE.height - PICTURE_TOP - 30;
const VIEWPORT = { width: WIDTH / 1.1, height: PICTURE_HEIGHT / 1.1 };

/** Draws steps as SVG slides. Those that were measured share one framing, so nothing jumps between them. */
export class Slides {
  private readonly stage: Stage;
  private readonly colours: Record<Colour, string>;
  private readonly largest = { width: 0, height: 0, memoryHeight: 0 };

  constructor(stage: Stage, theme: Theme) {
    this.stage = stage;
    this.colours = paletteOf(theme);
  }

  measure(step: number) {
    const scene = this.stage.scene(step, VIEWPORT);
    const { largest } = this;
    largest.width = Math.max(largest.width, scene.lists.width);
    largest.height = Math.max(largest.height, scene.lists.height);
    largest.memoryHeight = Math.max(largest.memoryHeight, (scene.memory.height * WIDTH) / scene.memory.width);
    return scene;
  }

  /** `styles` is empty for a slide in a page that has the fonts already. */
  markup(step: number, styles: string): string {
    const { colours, largest, stage } = this;
    const { lists, memory, counters, description } = this.measure(step);
    const listsHeight = PICTURE_HEIGHT - largest.memoryHeight;
    const listsScale = Math.min(WIDTH / largest.width, listsHeight / largest.height, LARGEST_SCALE * 1.1);
    const placed = (drawing: Drawing, y: number, scale: number) =>
      element(
        "g",
        { transform: `translate(${MARGIN - 12},${y}) scale(${scale})` },
        drawingMarkup(drawing, (colour) => colours[colour]),
      );
    const rule = (y: number) => element("path", { d: `M${MARGIN} ${y}h${WIDTH}`, stroke: colours.line });
    const footnote = (text: string, x: number, anchor: string) =>
      element(
        "text",
        { x, y: SLIDE.height - 14, "font-size": 14, "text-anchor": anchor, fill: colours.muted },
        escapeMarkup(text),
      );
    const parts = [
      element("desc", {}, escapeMarkup(description.join(" "))),
      styles && element("style", {}, styles),
      element("rect", { ...SLIDE, fill: colours.paper }),
      this.words(narrate(stage.moment(step))),
      rule(PICTURE_TOP - 4),
      placed(lists, PICTURE_TOP, listsScale),
      rule(PICTURE_TOP + listsHeight),
      placed(memory, PICTURE_TOP + listsHeight, WIDTH / memory.width),
      footnote(
        Object.entries(counters)
          .map(([name, count]) => `${name} ${count}`)
          .join(" · "),
        MARGIN,
        "start",
      ),
      footnote(`step ${step} / ${stage.recording.lastStep}`, SLIDE.width - MARGIN, "end"),
    ];
    const viewBox = `0 0 ${SLIDE.width} ${SLIDE.height}`;
    return element(
      "svg",
      { xmlns: "http://www.w3.org/2000/svg", ...SLIDE, viewBox, role: "img", "font-family": MONOSPACE },
      parts.join(""),
    );
  }

  private words({ heading = "", caption, text, changes, findings }: Narration): string {
    const { colours } = this;
    const box = { x: MARGIN, width: WIDTH };
    const finding = findings.at(-1);
    const writes = changes.map(
      ({ name, before, after }) => `\`${name} ${before === undefined ? "=" : `${before} →`} ${after}\``,
    );
    const lines = finding
      ? [
          paragraph(`${findingTitle(finding)}. ${finding.message}`, {
            ...box,
            y: 90,
            height: 56,
            size: 20,
            fill: colours.red,
          }),
        ]
      : [
          paragraph(text, { ...box, y: 88, height: 28, size: 20, fill: colours.ink }),
          paragraph(writes.join("     "), { ...box, y: 117, height: 28, size: 20, fill: colours.amber }),
        ];
    return [
      paragraph(caption ? heading : "", {
        ...box,
        y: 16,
        height: 24,
        size: 17,
        fill: colours.muted,
        weight: 600,
      }),
      paragraph(caption ? captionText(caption) : heading, {
        ...box,
        y: 42,
        height: 44,
        size: 30,
        fill: colours.ink,
        weight: 600,
      }),
      ...lines,
    ].join("");
  }
}
