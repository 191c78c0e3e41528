import { Captions, Maximize, ZoomIn, ZoomOut } from "lucide-react";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Size } from "../../scene/layout/place.ts";
import type { Subject } from "../../scene/marks.ts";
import { answer, stepDuration } from "../../store/playback.ts";
import { getState, useStore } from "../../store/store.ts";
import { Picture } from "../../views/picture.ts";
import { useSize } from "../hooks.ts";
import { IconButton } from "../IconButton.tsx";
import { isForShortcuts } from "../shortcuts.ts";
import { CellHistory } from "./CellHistory.tsx";
import { InWords } from "./InWords.tsx";

const LONGEST_ANIMATION = 480;
const ZOOM = 1.3;
const PAN = 60;

const CAMERA_KEYS = new Map<string, (picture: Picture) => void>([
  ["+", ({ camera }) => camera.zoomBy(ZOOM)],
  ["=", ({ camera }) => camera.zoomBy(ZOOM)],
  ["-", ({ camera }) => camera.zoomBy(1 / ZOOM)],
  ["0", ({ camera }) => camera.fit(0)],
  ["w", ({ camera }) => camera.panBy(0, PAN)],
  ["a", ({ camera }) => camera.panBy(PAN, 0)],
  ["s", ({ camera }) => camera.panBy(0, -PAN)],
  ["d", ({ camera }) => camera.panBy(-PAN, 0)],
]);

/** The scene is laid out for a viewport of ordinary size, and drawn larger in a hall and smaller on a phone. */
function zoomFor({ width, height }: Size): number {
  return Math.max(Math.min(width / 960, height / 500), Math.min(width / 500, 1));
}

export function Diagram() {
  const stage = useStore((state) => state.stage);
  const step = useStore((state) => state.step);
  const openings = useStore((state) => state.openings);
  const isAsking = useStore((state) => Boolean(state.question?.choices.length));
  const frame = useRef<HTMLDivElement>(null);
  const lists = useRef<SVGSVGElement>(null);
  const memory = useRef<SVGSVGElement>(null);
  const picture = useRef<Picture>(null);
  const drawn = useRef({ stage, step });
  const panel = useSize(frame);
  const [scrolled, setScrolled] = useState<{ step: number; scroll: number[] }>();
  const [inspected, setInspected] = useState<Subject>();
  const [showsWords, setShowsWords] = useState(false);

  const zoom = zoomFor(panel);
  const scroll = scrolled?.step === step ? scrolled.scroll : undefined;
  const scene = useMemo(
    () =>
      panel.width > 0 && panel.height > 0
        ? stage?.scene(step, { width: panel.width / zoom, height: panel.height / zoom, scroll })
        : undefined,
    [stage, step, panel, zoom, scroll],
  );
  const scrollTo = ({ strip, index }: { strip: number; index: number }) =>
    setScrolled((before) => {
      const now = getState().step;
      return {
        step: now,
        scroll: Object.assign([], before?.step === now ? before.scroll : [], { [strip]: index }),
      };
    });

  useLayoutEffect(() => {
    if (!lists.current || !memory.current) return;
    const created = new Picture(lists.current, memory.current, ({ group, subject }) => {
      const { question } = getState();
      const choice = question?.choices.find(({ node }) => node !== undefined && node === group?.node);
      if (choice) answer(choice.label);
      else if (group?.scrollTo) scrollTo(group.scrollTo);
      else setInspected(subject);
    });
    picture.current = created;
    const onKey = (event: KeyboardEvent) => isForShortcuts(event) && CAMERA_KEYS.get(event.key)?.(created);
    addEventListener("keydown", onKey);
    return () => {
      removeEventListener("keydown", onKey);
      created.remove();
    };
  }, []);

  useLayoutEffect(() => {
    if (!scene) return;
    const { speed, isPlaying } = getState();
    const isNear = drawn.current.stage === stage && Math.abs(drawn.current.step - step) <= 1;
    const isStill =
      !isNear || matchMedia("(prefers-reduced-motion: reduce)").matches || (isPlaying && speed > 4);
    drawn.current = { stage, step };
    picture.current?.show(
      scene,
      panel,
      zoom,
      isStill ? 0 : Math.min(stepDuration(speed) * 0.7, LONGEST_ANIMATION),
    );
  }, [scene, stage, step, panel, zoom]);

  useEffect(() => picture.current?.camera.fit(0), [openings]);

  const press = (key: string) => () => picture.current && CAMERA_KEYS.get(key)?.(picture.current);
  return (
    <section className={isAsking ? "card diagram is-asking" : "card diagram"} aria-label="Diagram">
      <header>
        <h2>As lists</h2>
        <dl className="counters">
          {Object.entries(scene?.counters ?? {}).map(([name, count]) => (
            <div key={name}>
              <dt>{name}</dt> <dd>{count.toLocaleString("en")}</dd>
            </div>
          ))}
        </dl>
        <div className="buttons">
          <IconButton icon={ZoomOut} label="Zoom out" shortcut="-" onClick={press("-")} />
          <IconButton icon={ZoomIn} label="Zoom in" shortcut="+" onClick={press("+")} />
          <IconButton icon={Maximize} label="Fit the picture" shortcut="0" onClick={press("0")} />
          <IconButton
            icon={Captions}
            label="The picture in words"
            aria-pressed={showsWords}
            onClick={() => setShowsWords(!showsWords)}
          />
        </div>
      </header>
      <div ref={frame} className="views">
        <svg
          ref={lists}
          className="lists"
          role="img"
          aria-label={`As lists. ${scene?.description.join(" ") ?? ""}`}
        />
        <svg
          ref={memory}
          className="memory"
          role="img"
          aria-label="The same cells in memory. “The picture in words” lists them."
        />
        {showsWords && stage && scene && (
          <InWords {...{ stage, step, scene }} onInspect={setInspected} onScroll={scrollTo} />
        )}
        {inspected && stage && (
          <CellHistory {...{ stage, step }} subject={inspected} onClose={() => setInspected(undefined)} />
        )}
      </div>
    </section>
  );
}
