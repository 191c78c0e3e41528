import { findingTitle } from "../core/trace/findings/findings.ts";
import type { Size } from "../scene/marks.ts";
import { type Colour, paletteOf, type Theme } from "../scene/palette.ts";
import { type Narration, narrate } from "../scene/read/narration.ts";
import { runningCalls } from "../scene/read/running.ts";
import { transcriptAt } from "../scene/read/transcript.ts";
import type { Scene, Stage } from "../scene/stage.ts";
import { MONOSPACE, type Paint, viewBoxOf } from "../views/svg.ts";
import { captionText } from "./caption.ts";
import { drawingMarkup, element, escapeMarkup, figureMarkup } from "../views/markup.ts";
import { listingMarkup, outputMarkup } from "./listing.ts";
import { paragraph } from "./paragraph.ts";

// Exports. In go a stage and a step, and out comes an SVG slide. `sequence.ts` makes many of them and the handout,
// `raster.ts` turns them into pixels, and `player.ts` writes the one-file player.

export const SLIDE: Size = { width: 1280, height: 720 };
const MARGIN = 32;
const TOP = 128;
const HEIGHT = SLIDE.height - TOP - 36;
const CODE = { x: 860, y: TOP, width: 396, height: HEIGHT };
const OUTPUT = { ...CODE, y: TOP + HEIGHT - 116, height: 116 };
const PICTURE = { x: 16, width: CODE.x - 24 };
const VIEWPORT = { width: PICTURE.width, height: HEIGHT };

/** A chip is for clicking, so a slide has none. */
function withoutControls(scene: Scene): Scene {
  return { ...scene, figure: { ...scene.figure, groups: scene.figure.groups.filter(({ chip }) => !chip) } };
}

/** Draws steps as SVG slides. The picture is the page's own, for a panel of the slide's size. */
export class Slides {
  private readonly stage: Stage;
  private readonly colours: Record<Colour, string>;
  private largestScale = Infinity;

  constructor(stage: Stage, theme: Theme) {
    this.stage = stage;
    this.colours = paletteOf(theme);
  }

  /** Keeps every slide to a scale at which this step fits, so that nothing jumps between them. */
  measure(step: number): void {
    this.largestScale = Math.min(this.largestScale, this.stage.scene(step, VIEWPORT).framing.scale);
  }

  /** `styles` is empty for a slide in a page that has the fonts already. */
  markup(step: number, styles: string): string {
    const { colours, stage } = this;
    const scene = stage.scene(step, { ...VIEWPORT, largestScale: this.largestScale });
    const { framing, memory, counters, description } = scene;
    const paint = (colour: Colour) => colours[colour];
    const memoryTop = TOP + framing.room.height;
    const memoryScale = PICTURE.width / memory.width;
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
      this.words(narrate(stage.snapshot(step))),
      this.side(step, paint),
      rule(TOP),
      // An inner `svg` clips a figure that overflows.
      element("svg", { x: PICTURE.x, y: TOP, ...framing.room }, figureMarkup(withoutControls(scene), paint)),
      rule(memoryTop),
      element(
        "g",
        { transform: `translate(${PICTURE.x},${memoryTop}) scale(${memoryScale})` },
        drawingMarkup(memory, paint),
      ),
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
    const calls = runningCalls(this.stage.snapshot(step));
    if (recording.output.length === 0) return listingMarkup(calls, CODE, paint);
    const output = transcriptAt(recording, step)
      .map(({ text }) => text)
      .join("");
    return (
      listingMarkup(calls, { ...CODE, height: OUTPUT.y - CODE.y - 8 }, paint) +
      outputMarkup(output, OUTPUT, paint)
    );
  }

  private words({ heading = "", caption, text, test, changes, findings }: Narration): string {
    const { ink, muted, red, amber } = this.colours;
    const wide = { x: MARGIN, width: SLIDE.width - 2 * MARGIN };
    const bottom = { y: 86, height: 40, size: 20 };
    const finding = findings.at(-1);
    const writes = changes.map(
      ({ name, before, after }) => `\`${name} ${before === undefined ? "=" : `${before} →`} ${after}\``,
    );
    const happening = finding
      ? paragraph(`${findingTitle(finding)}. ${finding.message}`, { ...wide, ...bottom, fill: red })
      : paragraph(test ? `${text}: \`${test}\`` : text, {
          ...bottom,
          x: MARGIN,
          width: CODE.x - 2 * MARGIN,
          fill: ink,
        }) + paragraph(writes.join(", "), { ...bottom, x: CODE.x, width: CODE.width, fill: amber });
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
