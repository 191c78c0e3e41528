import { useMemo, useState } from "react";
import type { Folded, ScrollTarget, Size } from "../../scene/marks.ts";
import type { Opener } from "../../scene/model.ts";
import type { Stage } from "../../scene/stage.ts";
import { getState, useStore } from "../../store/store.ts";

const NOTHING: string[] = [];

/**
 * The scene on screen, and what the user can do to it. Scrolling lasts for a step, an opened fold or container
 * for a recording, and the choice of memory view for as long as the lab is the same.
 */
export function useScene(panel: Size) {
  const stage = useStore((state) => state.stage);
  const step = useStore((state) => state.step);
  const isPresenting = useStore((state) => state.mode === "present");
  const [scrolled, setScrolled] = useState<{ step: number; scroll: number[] }>();
  const [unfolded, setUnfolded] = useState<{ stage?: Stage; opened: Folded[] }>();
  const [containers, setContainers] = useState<{ stage?: Stage; keys: string[] }>();
  const [memory, setMemory] = useState<{ lab?: string; isOpen: boolean }>();

  const scroll = scrolled?.step === step ? scrolled.scroll : undefined;
  const opened = unfolded && unfolded.stage === stage ? unfolded.opened : NOTHING;
  const openContainers = containers && containers.stage === stage ? containers.keys : NOTHING;
  const isMemoryOpen = memory?.lab === stage?.recording.lab ? memory?.isOpen : undefined;
  const scene = useMemo(() => {
    if (panel.width === 0 || panel.height === 0) return undefined;
    return stage?.scene(step, { ...panel, isPresenting, isMemoryOpen, scroll, opened, openContainers });
  }, [stage, step, panel, isPresenting, isMemoryOpen, scroll, opened, openContainers]);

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
      toggleContainer({ key, isOpen }: Opener) {
        const now = getState().stage;
        setContainers((before) => {
          const others = before && before.stage === now ? before.keys.filter((each) => each !== key) : [];
          return { stage: now, keys: isOpen ? others : [...others, key] };
        });
      },
      foldAgain() {
        setUnfolded(undefined);
        setContainers(undefined);
      },
      showMemory: (isOpen: boolean) => setMemory({ lab: getState().stage?.recording.lab, isOpen }),
    }),
    [],
  );
  return { scene, hasOpened: opened.length + openContainers.length > 0, controls };
}
