import { AArrowDown, AArrowUp, Expand, PanelRightClose, X } from "lucide-react";
import { type CSSProperties, useMemo, useState } from "react";
import { chaptersOf, titleOf } from "../../scene/read/narration.ts";
import { seek } from "../../store/playback.ts";
import { changeTextScale } from "../../store/preferences.ts";
import { useStore } from "../../store/store.ts";
import { Running } from "../code/Running.tsx";
import { Diagram } from "../diagram/Diagram.tsx";
import { Guard } from "../Guard.tsx";
import { useRecording } from "../hooks.ts";
import { IconButton } from "../IconButton.tsx";
import { enterFullScreen } from "../presenting.ts";
import { Prose } from "../Prose.tsx";
import { ThemeButton } from "../ThemeButton.tsx";
import { Caption } from "./Caption.tsx";
import { Output } from "./Output.tsx";
import { ProblemNote, Status } from "./Status.tsx";
import { Transport } from "./Transport.tsx";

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
        <Guard>
          <Diagram />
        </Guard>
        {!hidesCode && (
          <div className="card side">
            <ProblemNote />
            <Running showsScript />
            <Output />
          </div>
        )}
        <Status />
      </main>
      <Transport />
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
