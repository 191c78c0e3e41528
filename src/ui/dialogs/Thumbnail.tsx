import { useEffect, useRef } from "react";
import * as extras from "../../core/demo/extras.ts";
import { recordAmong } from "../../core/demo/recordAmong.ts";
import { LABS } from "../../core/labs/labs.ts";
import type { Drawing } from "../../scene/marks.ts";
import { segmentsOf } from "../../scene/read/timeline.ts";
import { Stage } from "../../scene/stage.ts";
import { Renderer } from "../../views/renderer.ts";
import { viewBoxOf } from "../../views/svg.ts";

const VIEWPORT = { width: 640, height: 400, isMemoryOpen: false };
const SAMPLES = 6;
const drawings = new Map<string, Drawing>();

/** A lesson at its first finding, or else at its fullest. */
async function tellingDrawing(source: string, name?: string): Promise<Drawing> {
  const cpp = name ? await import("../../core/demo/cpp.ts") : undefined;
  const recording = recordAmong({ labs: LABS, extras, cpp }, source, { name, awaitsInput: true });
  const stage = await Stage.of(recording);
  const ends = segmentsOf(recording).map(({ last }) => last);
  const sampled = ends.filter((_, index) => index % Math.ceil(ends.length / SAMPLES) === 0);
  const steps =
    recording.findings.length > 0 ? [recording.findings[0].step] : [recording.lastStep, ...sampled];
  const fullness = ({ groups, arrows, tags }: Drawing) => groups.length + arrows.length + tags.length;
  return steps
    .map((step) => stage.scene(step, VIEWPORT).figure)
    .reduce((best, next) => (fullness(next) >= fullness(best) ? next : best));
}

/** Drawn by the page's own renderer, once it scrolls into view. */
export function Thumbnail({ source, name }: { source: string; name?: string }) {
  const content = useRef<SVGGElement>(null);
  useEffect(() => {
    const group = content.current;
    const svg = group?.ownerSVGElement;
    if (!group || !svg) return;
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      setTimeout(async () => {
        const drawing = drawings.get(source) ?? (await tellingDrawing(source, name));
        drawings.set(source, drawing);
        svg.setAttribute("viewBox", viewBoxOf(drawing));
        new Renderer(group).draw(drawing, 0);
      });
    });
    observer.observe(svg);
    return () => observer.disconnect();
  }, [source, name]);
  return (
    <svg className="thumbnail" aria-hidden>
      <g ref={content} />
    </svg>
  );
}
