import {
  ArrowUpFromDot,
  ChevronLeft,
  ChevronRight,
  createLucideIcon,
  Pause,
  Play,
  RedoDot,
  SkipBack,
  SkipForward,
  UndoDot,
} from "lucide-react";
import { memo } from "react";
import { runToMark } from "../../store/marks.ts";
import {
  goOut,
  goOver,
  seek,
  SPEEDS,
  stepBack,
  stepForward,
  togglePlay,
  toggleQuiz,
} from "../../store/playback.ts";
import { setState, useStore } from "../../store/store.ts";
import { IconButton } from "../IconButton.tsx";
import { StepCount } from "./StepCount.tsx";
import { Timeline } from "./Timeline.tsx";

/** An arrow that runs into the dot of a marked line. */
const ToMark = createLucideIcon("to-mark", [
  ["path", { d: "M2 12h11M9 7l5 5-5 5", key: "arrow" }],
  ["circle", { cx: "20", cy: "12", r: "2.5", key: "dot" }],
]);

export const Transport = memo(function Transport() {
  const isPlaying = useStore((state) => state.isPlaying);
  const speed = useStore((state) => state.speed);
  const isQuizOn = useStore((state) => state.isQuizOn);
  const hasMarks = useStore(({ marks }) => marks.length > 0);
  return (
    <footer className="transport">
      <div className="buttons">
        <IconButton icon={SkipBack} label="Go to start" shortcut="Home" onClick={() => seek(0)} />
        <IconButton icon={ChevronLeft} label="Step back" shortcut="←" className="large" onClick={stepBack} />
        <IconButton
          icon={isPlaying ? Pause : Play}
          label={isPlaying ? "Pause" : "Play"}
          shortcut="Space"
          className="play"
          onClick={togglePlay}
        />
        <IconButton
          icon={ChevronRight}
          label="Step forward"
          shortcut="→"
          className="large"
          onClick={stepForward}
        />
        <IconButton icon={SkipForward} label="Go to end" shortcut="End" onClick={() => seek(Infinity)} />
      </div>
      <div className="buttons by-call">
        <IconButton icon={UndoDot} label="Back over a call" shortcut="Shift+←" onClick={() => goOver(-1)} />
        <IconButton icon={RedoDot} label="Step over a call" shortcut="Shift+→" onClick={() => goOver(1)} />
        <IconButton
          icon={ArrowUpFromDot}
          label="Step out of the call"
          shortcut="O"
          onClick={() => goOut(1)}
        />
      </div>
      <div className="buttons by-mark" data-has-marks={hasMarks}>
        <IconButton
          icon={ToMark}
          label="Run back to a mark"
          shortcut="Shift+N"
          className="mirrored"
          onClick={() => runToMark(-1)}
        />
        <IconButton icon={ToMark} label="Run to the next mark" shortcut="N" onClick={() => runToMark(1)} />
      </div>
      <Timeline />
      <StepCount />
      <select
        aria-label="Speed"
        value={speed}
        onChange={(event) => setState({ speed: Number(event.target.value) })}
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each}>
            {each}×
          </option>
        ))}
      </select>
      <label className="switch">
        <input
          type="checkbox"
          role="switch"
          checked={isQuizOn}
          aria-checked={isQuizOn}
          onChange={toggleQuiz}
        />
        Quiz me
      </label>
    </footer>
  );
});
