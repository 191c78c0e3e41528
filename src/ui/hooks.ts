import { type RefObject, useEffect, useLayoutEffect, useMemo, useState } from "react";
import type { Size } from "../scene/marks.ts";
import { narrate, type Narration } from "../scene/read/narration.ts";
import type { Stage } from "../scene/stage.ts";
import { useStore } from "../store/store.ts";

/** Something read from the step on screen. `read` must be a stable function. */
export function useAtStep<Result>(read: (stage: Stage, step: number) => Result): Result | undefined {
  const stage = useStore((state) => state.stage);
  const step = useStore((state) => state.step);
  return useMemo(() => stage && read(stage, step), [read, stage, step]);
}

export function useRecording() {
  return useStore((state) => state.stage?.recording);
}

/** The headline and the cards both ask for a step's narration, so the latest is kept. */
let latest: { stage: Stage; step: number; narration: Narration } | undefined;

function narrationAt(stage: Stage, step: number): Narration {
  if (latest?.stage !== stage || latest.step !== step)
    latest = { stage, step, narration: narrate(stage.snapshot(step)) };
  return latest.narration;
}

export function useNarration() {
  return useAtStep(narrationAt);
}

const NAMES_A_LAB = /^\s*#\s*pragma\s+lab\s+(?!c\b)/im;

/**
 * Whether the demo's lab has a structure of its own, with code and operations. Until the recorder has
 * named the lab its text must tell, since the page is laid out before that.
 */
export function useHasLabCode(): boolean {
  return useStore(({ draft: { lab, demo } }) => (lab ? lab !== "c" : NAMES_A_LAB.test(demo.source)));
}

/** True once the first picture is up, or will clearly take a while. What it does not need loads only then. */
export function useIsUnderWay(): boolean {
  const hasNews = useStore(
    ({ stage, progress, unloaded }) => stage !== undefined || progress !== 0 || unloaded.length > 0,
  );
  const [isUnderWay, setUnderWay] = useState(hasNews);
  useEffect(() => {
    if (hasNews) requestAnimationFrame(() => setTimeout(() => setUnderWay(true)));
  }, [hasNews]);
  return isUnderWay;
}

export function useSize(ref: RefObject<Element | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    if (!ref.current) return;
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: Math.round(contentRect.width), height: Math.round(contentRect.height) }),
    );
    observer.observe(ref.current);
    return () => observer.disconnect();
  }, [ref]);
  return size;
}
