import { Captions, Maximize, MemoryStick, ZoomIn, ZoomOut } from "lucide-react";
import { lazy, Suspense, useCallback, useEffect, useMemo, useRef, useState } from "react";
import type { ScrollTarget, Subject } from "../../scene/marks.ts";
import type { Stage } from "../../scene/stage.ts";
import { answer } from "../../store/playback.ts";
import { getState, useStore } from "../../store/store.ts";
import { zoomFor } from "../../views/framing.ts";
import type { Picked } from "../../views/highlight.ts";
import type { Picture } from "../../views/picture.ts";
import { useSize } from "../hooks.ts";
import { IconButton } from "../IconButton.tsx";
import { isForShortcuts } from "../shortcuts.ts";
import { usePicture } from "./usePicture.ts";

const CellHistory = lazy(() => import("./CellHistory.tsx"));
const InWords = lazy(() => import("./InWords.tsx"));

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

export function Diagram() {
  const stage = useStore((state) => state.stage);
  const step = useStore((state) => state.step);
  const isAsking = useStore((state) => Boolean(state.question?.choices.length));
  const isOutdated = useStore((state) => state.problem !== undefined);
  const frame = useRef<HTMLDivElement>(null);
  const panel = useSize(frame);
  const [scrolled, setScrolled] = useState<{ step: number; scroll: number[] }>();
  const [inspected, setInspected] = useState<{ subject: Subject; stage?: Stage }>();
  const [hidesMemory, setHidesMemory] = useState(false);
  const [showsWords, setShowsWords] = useState(false);

  const scroll = scrolled?.step === step ? scrolled.scroll : undefined;
  const scene = useMemo(() => {
    if (panel.width === 0 || panel.height === 0) return undefined;
    const zoom = zoomFor(panel);
    return stage?.scene(step, {
      width: panel.width / zoom,
      height: panel.height / zoom,
      scroll,
      hidesMemory,
    });
  }, [stage, step, panel, scroll, hidesMemory]);

  const scrollTo = useCallback(({ strip, index }: ScrollTarget) => {
    const now = getState().step;
    setScrolled((before) => ({
      step: now,
      scroll: Object.assign([], before?.step === now ? before.scroll : [], { [strip]: index }),
    }));
  }, []);
  const onPick = useCallback(
    ({ group, subject }: Picked) => {
      const choice = getState().question?.choices.find(
        ({ node }) => node !== undefined && node === group?.node,
      );
      if (choice) answer(choice.label);
      else if (group?.scrollTo) scrollTo(group.scrollTo);
      else setInspected(subject && { subject, stage: getState().stage });
    },
    [scrollTo],
  );
  const { lists, memory, picture } = usePicture(scene, panel, onPick);

  useEffect(() => {
    const onKey = (event: KeyboardEvent) =>
      picture.current && isForShortcuts(event) && CAMERA_KEYS.get(event.key)?.(picture.current);
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [picture]);

  const press = (key: string) => () => picture.current && CAMERA_KEYS.get(key)?.(picture.current);
  return (
    <section
      className="card diagram"
      aria-label="Diagram"
      data-asking={isAsking}
      data-outdated={isOutdated}
      data-empty={!stage}
    >
      <header>
        <h2>{scene?.title ?? "Picture"}</h2>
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
            icon={MemoryStick}
            label="Hide the memory view"
            aria-pressed={hidesMemory}
            onClick={() => setHidesMemory(!hidesMemory)}
          />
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
          aria-label={scene ? `${scene.title}. ${scene.description.join(" ")}` : "No picture yet."}
        />
        <svg
          ref={memory}
          className="memory"
          role="img"
          aria-label="The same cells in memory. “The picture in words” lists them."
        />
        <Suspense>
          {showsWords && stage && scene && (
            <InWords
              {...{ stage, step, scene }}
              onInspect={(subject) => setInspected({ subject, stage })}
              onScroll={scrollTo}
            />
          )}
          {stage && inspected?.stage === stage && (
            <CellHistory
              {...{ stage, step }}
              subject={inspected.subject}
              onClose={() => setInspected(undefined)}
            />
          )}
        </Suspense>
      </div>
    </section>
  );
}
