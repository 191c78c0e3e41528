import { useMemo, useState } from "react";
import type { Folded, ScrollTarget, Size } from "../../scene/marks.ts";
import type { Stage } from "../../scene/stage.ts";
import { getState, useStore } from "../../store/store.ts";

const NOTHING: Folded[] = [];

/**
 * The scene on screen, and what the user can do to it. Scrolling lasts for a step, an opened fold for a
 * recording, and the choice of memory view for as long as the lab is the same.
 */
export function useScene(panel: Size) {
  const stage = useStore((state) => state.stage);
  const step = useStore((state) => state.step);
  const isPresenting = useStore((state) => state.mode === "present");
  const [scrolled, setScrolled] = useState<{ step: number; scroll: number[] }>();
  const [unfolded, setUnfolded] = useState<{ stage?: Stage; opened: Folded[] }>();
  const [memory, setMemory] = useState<{ lab?: string; isOpen: boolean }>();

  const scroll = scrolled?.step === step ? scrolled.scroll : undefined;
  const opened = unfolded && unfolded.stage === stage ? unfolded.opened : NOTHING;
  const isMemoryOpen = memory?.lab === stage?.recording.lab ? memory?.isOpen : undefined;
  const scene = useMemo(() => {
    if (panel.width === 0 || panel.height === 0) return undefined;
    return stage?.scene(step, { ...panel, isPresenting, isMemoryOpen, scroll, opened });
  }, [stage, step, panel, isPresenting, isMemoryOpen, scroll, opened]);

  const controls = useMemo(
    () => ({
      scrollTo({ strip, index }: ScrollTarget) {
        const now = getState().step;
        setScrolled((before) => ({
          step: now,
          scroll: Object.assign([], before?.step === now ? before.scroll : [], { [strip]: index }),
        }));
      },
      open(more: Folded[]) {
        const now = getState().stage;
        setUnfolded((before) => ({
          stage: now,
          opened: [...(before && before.stage === now ? before.opened : []), ...more],
        }));
      },
      foldAgain: () => setUnfolded(undefined),
      showMemory: (isOpen: boolean) => setMemory({ lab: getState().stage?.recording.lab, isOpen }),
    }),
    [],
  );
  return { scene, hasOpened: opened.length > 0, controls };
}
