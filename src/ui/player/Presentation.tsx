import { AArrowDown, AArrowUp, Expand, PanelRightClose, X } from "lucide-react";
import { type CSSProperties, lazy, useMemo, useState } from "react";
import { chaptersOf, titleOf } from "../../scene/read/narration.ts";
import { seek } from "../../store/playback.ts";
import { changeTextScale } from "../../store/preferences.ts";
import { useStore } from "../../store/store.ts";
import { Diagram } from "../diagram/Diagram.tsx";
import { Guard } from "../Guard.tsx";
import { useHasLabCode, useRecording } from "../hooks.ts";
import { IconButton } from "../IconButton.tsx";
import { Later } from "../Later.tsx";
import { type Boundary, Split } from "../panes/Split.tsx";
import { enterFullScreen } from "../presenting.ts";
import { Prose } from "../Prose.tsx";
import { ThemeButton } from "../ThemeButton.tsx";
import { Caption } from "./Caption.tsx";
import { Cards } from "./Cards.tsx";
import { Output, useHasOutput, useOutputBoundary } from "./Output.tsx";
import { ProblemNote, Status } from "./Status.tsx";
import { Transport } from "./Transport.tsx";

const Program = lazy(() => import("../code/Program.tsx"));
const Running = lazy(() => import("../code/Running.tsx"));

const COLUMNS: Boundary = {
  name: "slideColumn",
  label: "Width of the picture",
  orientation: "horizontal",
  usualShare: 68,
  least: [440, 260],
};

/** The page in a lecture hall, and in an exported player. */
export function Presentation({ onLeave }: { onLeave?: () => void }) {
  const recording = useRecording();
  const textScale = useStore((state) => state.textScale);
  const [hidesCode, setHidesCode] = useState(false);
  return (
    <div className="page presentation" style={{ "--text-scale": textScale } as CSSProperties}>
      <header className="top">
        <h1>
          <Prose text={(recording && titleOf(recording)) ?? "Memstep"} />
        </h1>
        <Chapters />
        <div className="buttons">
          <IconButton icon={AArrowDown} label="Smaller text" onClick={() => changeTextScale(-1)} />
          <IconButton icon={AArrowUp} label="Larger text" onClick={() => changeTextScale(1)} />
          <IconButton
            icon={PanelRightClose}
            label="Hide the code"
            aria-pressed={hidesCode}
            onClick={() => setHidesCode(!hidesCode)}
          />
          <ThemeButton />
          <IconButton icon={Expand} label="Full screen" onClick={enterFullScreen} />
          {onLeave && <IconButton icon={X} label="Stop presenting" shortcut="Esc" onClick={onLeave} />}
        </div>
      </header>
      <main>
        <Caption />
        <Split boundary={COLUMNS}>
          <div className="card diagram-card">
            <Guard>
              <Diagram />
            </Guard>
            {hidesCode && (
              <div className="corner">
                <Cards />
              </div>
            )}
          </div>
          {!hidesCode && <Code />}
        </Split>
        <Status />
      </main>
      <Transport />
    </div>
  );
}

function Code() {
  const hasLabCode = useHasLabCode();
  const hasOutput = useHasOutput();
  return (
    <div className="card side">
      <Split boundary={useOutputBoundary("slideOutput")}>
        <div className="pane">
          <ProblemNote />
          <Later meanwhile={<div className="panel running" />}>
            {hasLabCode ? <Running /> : <Program />}
          </Later>
          <Cards />
        </div>
        {hasOutput && <Output />}
      </Split>
    </div>
  );
}

function Chapters() {
  const recording = useRecording();
  const chapters = useMemo(() => (recording ? chaptersOf(recording) : []), [recording]);
  const current = useStore(({ step }) => chapters.findLast((chapter) => chapter.step <= step));
  if (chapters.length < 2) return null;
  return (
    <nav className="tabs" aria-label="Chapters">
      {chapters.map((chapter, index) => (
        <button
          key={index}
          type="button"
          aria-current={chapter === current}
          onClick={() => seek(chapter.step)}
        >
          {index + 1}. <Prose text={index === 0 ? "Start" : chapter.title} />
        </button>
      ))}
    </nav>
  );
}
