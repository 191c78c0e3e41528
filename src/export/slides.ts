import { findingTitle } from "../core/trace/findings.ts";
import { LARGEST_SCALE, type Size } from "../scene/layout/place.ts";
import type { Drawing } from "../scene/marks.ts";
import { type Colour, paletteOf, type Theme } from "../scene/palette.ts";
import { type Narration, narrate } from "../scene/read/narration.ts";
import { runningCalls } from "../scene/read/running.ts";
import { transcriptAt } from "../scene/read/transcript.ts";
import type { Stage } from "../scene/stage.ts";
import { MONOSPACE, type Paint, viewBoxOf } from "../views/svg.ts";
import { captionText } from "./caption.ts";
import { drawingMarkup, element, escapeMarkup } from "../views/markup.ts";
import { listingMarkup, outputMarkup } from "./listing.ts";
import { paragraph } from "./paragraph.ts";

export const SLIDE: Size = { width: 1280, height: 720 };
const MARGIN = 32;
const TOP = 128;
const HEIGHT = SLIDE.height - TOP - 36;
const CODE = { x: 820, y: TOP, width: 436, height: HEIGHT };
const OUTPUT = { ...CODE, y: TOP + HEIGHT - 116, height: 116 };
const PICTURE = { x: 16, width: CODE.x - 24 };
const VIEWPORT = { width: PICTURE.width, height: HEIGHT };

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
    largest.memoryHeight = Math.max(
      largest.memoryHeight,
      (scene.memory.height * PICTURE.width) / scene.memory.width,
    );
    return scene;
  }

  /** `styles` is empty for a slide in a page that has the fonts already. */
  markup(step: number, styles: string): string {
    const { colours, largest, stage } = this;
    const { lists, memory, counters, description } = this.measure(step);
    const paint = (colour: Colour) => colours[colour];
    const listsHeight = HEIGHT - largest.memoryHeight;
    const listsScale = Math.min(PICTURE.width / largest.width, listsHeight / largest.height, LARGEST_SCALE);
    const placed = (drawing: Drawing, y: number, scale: number) =>
      element(
        "g",
        { transform: `translate(${PICTURE.x},${y}) scale(${scale})` },
        drawingMarkup(drawing, paint),
      );
    const rule = (y: number) =>
      element("path", { d: `M${MARGIN} ${y}H${PICTURE.x + PICTURE.width - 12}`, stroke: colours.line });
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
      this.side(step, paint),
      rule(TOP),
      placed(lists, TOP, listsScale),
      rule(TOP + listsHeight),
      placed(memory, TOP + listsHeight, PICTURE.width / memory.width),
      footnote(
        Object.entries(counters)
          .map(([name, count]) => `${name} ${count}`)
          .join(" · "),
        MARGIN,
        "start",
      ),
      footnote(`step ${step} / ${stage.recording.lastStep}`, SLIDE.width - MARGIN, "end"),
    ];
    const viewBox = viewBoxOf(SLIDE);
    return element(
      "svg",
      { xmlns: "http://www.w3.org/2000/svg", ...SLIDE, viewBox, role: "img", "font-family": MONOSPACE },
      parts.join(""),
    );
  }

  private side(step: number, paint: Paint): string {
    const { recording } = this.stage;
    const calls = runningCalls(this.stage.moment(step));
    if (recording.output.length === 0) return listingMarkup(calls, CODE, paint);
    const output = transcriptAt(recording, step)
      .map(({ text }) => text)
      .join("");
    return (
      listingMarkup(calls, { ...CODE, height: OUTPUT.y - CODE.y - 8 }, paint) +
      outputMarkup(output, OUTPUT, paint)
    );
  }

  private words({ heading = "", caption, text, changes, findings }: Narration): string {
    const { ink, muted, red, amber } = this.colours;
    const wide = { x: MARGIN, width: SLIDE.width - 2 * MARGIN };
    const bottom = { y: 86, height: 40, size: 20 };
    const finding = findings.at(-1);
    const writes = changes.map(
      ({ name, before, after }) => `\`${name} ${before === undefined ? "=" : `${before} →`} ${after}\``,
    );
    const happening = finding
      ? paragraph(`${findingTitle(finding)}. ${finding.message}`, { ...wide, ...bottom, fill: red })
      : paragraph(text, { ...bottom, x: MARGIN, width: CODE.x - 2 * MARGIN, fill: ink }) +
        paragraph(writes.join(", "), { ...bottom, x: CODE.x, width: CODE.width, fill: amber });
    return [
      paragraph(caption ? heading : "", { ...wide, y: 16, height: 24, size: 17, fill: muted, weight: 600 }),
      paragraph(caption ? captionText(caption) : heading, {
        ...wide,
        y: 42,
        height: 44,
        size: 30,
        fill: ink,
        weight: 600,
      }),
      happening,
    ].join("");
  }
}
