import {
  Captions,
  FoldHorizontal,
  Maximize,
  MemoryStick,
  UnfoldHorizontal,
  ZoomIn,
  ZoomOut,
} from "lucide-react";
import { lazy, Suspense, useCallback, useEffect, useRef, useState } from "react";
import type { Subject } from "../../scene/marks.ts";
import type { Chip } from "../../scene/model.ts";
import type { Stage } from "../../scene/stage.ts";
import { answer } from "../../store/playback.ts";
import { getState, useStore } from "../../store/store.ts";
import type { Picked } from "../../views/highlight.ts";
import type { Picture } from "../../views/picture.ts";
import { useSize } from "../hooks.ts";
import { IconButton } from "../IconButton.tsx";
import { isForShortcuts } from "../shortcuts.ts";
import { usePicture } from "./usePicture.ts";
import { useScene } from "./useScene.ts";

// The picture's panel. `useScene` makes the scene of the step on screen, and `usePicture` has D3 draw it, outside
// React. The other files here are the overlays that a click or a key opens.

const CellHistory = lazy(() => import("./CellHistory.tsx"));
const Readings = lazy(() => import("./Readings.tsx"));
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
  const [inspected, setInspected] = useState<{ subject: Subject; stage?: Stage }>();
  const [chip, setChip] = useState<Chip>();
  const [showsWords, setShowsWords] = useState(false);

  const { scene, hasOpened, controls } = useScene(panel);
  const folded = scene?.figure.groups.flatMap(({ opens }) => opens ?? []) ?? [];

  const onPick = useCallback(
    ({ group, subject }: Picked) => {
      const choice = getState().question?.choices.find(
        ({ node }) => node !== undefined && node === group?.node,
      );
      if (choice) answer(choice.label);
      else if (group?.scrollTo) controls.scrollTo(group.scrollTo);
      else if (group?.chip) setChip(getState().mode === "embed" ? undefined : group.chip);
      else if (group?.container) controls.toggleContainer(group.container);
      else if (group?.opens) controls.open(group.opens);
      else if (group?.togglesMemory) controls.showMemory(group.togglesMemory === "open");
      else setInspected(subject && { subject, stage: getState().stage });
    },
    [controls],
  );
  const { figure, memory, picture } = usePicture(scene, onPick);

  const toggleMemory = () => controls.showMemory(!scene?.isMemoryOpen);
  const press = (key: string) => () => {
    if (key === "u") controls.open(folded);
    else if (key === "U") controls.foldAgain();
    else if (key === "i") toggleMemory();
    else if (picture.current) CAMERA_KEYS.get(key)?.(picture.current);
  };
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => isForShortcuts(event) && press(event.key)();
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });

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
            icon={UnfoldHorizontal}
            label="Open what is folded"
            shortcut="u"
            disabled={folded.length === 0}
            onClick={press("u")}
          />
          <IconButton
            icon={FoldHorizontal}
            label="Fold it again"
            shortcut="U"
            disabled={!hasOpened}
            onClick={press("U")}
          />
          <IconButton
            icon={MemoryStick}
            label="The memory view"
            shortcut="i"
            aria-pressed={scene?.isMemoryOpen ?? false}
            onClick={toggleMemory}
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
          ref={figure}
          className="figure"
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
              onChip={setChip}
              onContainer={controls.toggleContainer}
              onScroll={controls.scrollTo}
            />
          )}
          {stage && inspected?.stage === stage && (
            <CellHistory
              {...{ stage, step }}
              subject={inspected.subject}
              onClose={() => setInspected(undefined)}
            />
          )}
          {chip && <Readings chip={chip} onClose={() => setChip(undefined)} />}
        </Suspense>
      </div>
    </section>
  );
}
