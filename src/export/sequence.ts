import { strToU8, Zip, ZipDeflate, ZipPassThrough } from "fflate";
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import type { Theme } from "../scene/palette.ts";
import { titleOf } from "../scene/read/narration.ts";
import { printedBy } from "../scene/read/transcript.ts";
import type { Stage } from "../scene/stage.ts";
import { SANS } from "../views/svg.ts";
import { FONT_STYLES } from "./fonts.ts";
import { element, escapeMarkup } from "../views/markup.ts";
import { pngOf, rasterise } from "./raster.ts";
import { Slides } from "./slides.ts";

export interface Job {
  stage: Stage;
  steps: number[];
  theme: Theme;
  signal: AbortSignal;
  onProgress(done: number): void;
}

export const MOST_FIGURES = 2000;
const GIF_FRAME = 900;
const GIF_LAST_FRAME = 2500;

/** Yields each step's slide, and lets the page answer between them. */
async function* slidesOf({ stage, steps, theme, signal, onProgress }: Job, styles: string) {
  const slides = new Slides(stage, theme);
  const breathe = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
  };
  for (const [index, step] of steps.entries()) {
    slides.measure(step);
    if (index % 8 === 0) await breathe();
  }
  for (const [index, step] of steps.entries()) {
    yield { step, index, svg: slides.markup(step, styles) };
    onProgress(index + 1);
    await breathe();
  }
}

export async function zipOfSlides(job: Job, format: "svg" | "png"): Promise<Blob> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk.slice());
  });
  const digits = String(job.stage.recording.lastStep).length;
  for await (const { step, svg } of slidesOf(job, FONT_STYLES)) {
    const name = `step-${String(step).padStart(digits, "0")}.${format}`;
    const file = format === "svg" ? new ZipDeflate(name) : new ZipPassThrough(name);
    zip.add(file);
    file.push(format === "svg" ? strToU8(svg) : new Uint8Array(await (await pngOf(svg)).arrayBuffer()), true);
  }
  zip.end();
  return new Blob(chunks, { type: "application/zip" });
}

export async function animatedGif(job: Job): Promise<Blob> {
  const gif = GIFEncoder();
  for await (const { index, svg } of slidesOf(job, FONT_STYLES)) {
    const context = await rasterise(svg, 1);
    const { data, width, height } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
    const palette = quantize(data, 256);
    const delay = index === job.steps.length - 1 ? GIF_LAST_FRAME : GIF_FRAME;
    gif.writeFrame(applyPalette(data, palette), width, height, { palette, delay });
  }
  gif.finish();
  return new Blob([gif.bytes()], { type: "image/gif" });
}

const HANDOUT_STYLES = `body{font-family:${SANS};max-width:180mm;margin:0 auto;color:#1c2230}
figure{margin:0 0 6mm;break-inside:avoid}svg{display:block;width:100%;height:auto;border:1px solid #dcdfe6}
pre{font:9pt/1.4 "JetBrains Mono",monospace;white-space:pre-wrap;overflow-wrap:anywhere}@page{margin:14mm}`;

/** A page to print: the script, then a figure for each step with what was printed since the one before. */
export async function handout(job: Job): Promise<Blob> {
  const { recording } = job.stage;
  const title = escapeMarkup(titleOf(recording)?.replaceAll("`", "") ?? "Memstep demo");
  const parts = [
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title>`,
    element("style", {}, FONT_STYLES + HANDOUT_STYLES),
    element("h1", {}, title),
    ...recording.files
      .filter(({ isBinary }) => !isBinary)
      .map(
        ({ name, text }) =>
          (recording.files.length > 1 ? element("h2", {}, escapeMarkup(name)) : "") +
          element("pre", {}, escapeMarkup(text)),
      ),
  ];
  for await (const { step, index, svg } of slidesOf({ ...job, theme: "light" }, "")) {
    const printed = printedBy(recording, (job.steps[index - 1] ?? step - 1) + 1, step).slice(0, 2000);
    const note =
      printed.trim() && element("figcaption", {}, element("pre", {}, `Output: ${escapeMarkup(printed)}`));
    parts.push(element("figure", {}, svg + note));
  }
  return new Blob(parts, { type: "text/html" });
}
