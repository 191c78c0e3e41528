import { useEffect, useLayoutEffect, useRef, useState } from "react";
import type { Scene } from "../../scene/stage.ts";
import { stepDuration } from "../../store/playback.ts";
import { getState } from "../../store/store.ts";
import type { Picked } from "../../views/highlight.ts";
import type { Picture } from "../../views/picture.ts";
import { showStill } from "../../views/still.ts";
import { useIsUnderWay } from "../hooks.ts";

const LONGEST_ANIMATION = 480;
const FASTEST_ANIMATED_SPEED = 4;

/** Keeps two SVG elements showing a scene: as a still at first, and through D3 once that has loaded. */
export function usePicture(scene: Scene | undefined, onPick: (picked: Picked) => void) {
  const figure = useRef<SVGSVGElement>(null);
  const memory = useRef<SVGSVGElement>(null);
  const picture = useRef<Picture>(null);
  const drawn = useRef(getState());
  const [loaded, setLoaded] = useState<{ Picture: typeof Picture }>();
  const isUnderWay = useIsUnderWay();

  useEffect(() => {
    if (isUnderWay) void import("../../views/picture.ts").then(setLoaded);
  }, [isUnderWay]);

  useLayoutEffect(() => {
    if (!loaded || !figure.current || !memory.current) return;
    const created = (picture.current = new loaded.Picture(figure.current, memory.current, onPick));
    return () => created.remove();
  }, [loaded, onPick]);

  useLayoutEffect(() => {
    if (!scene || !figure.current || !memory.current) return;
    const [before, now] = [drawn.current, getState()];
    drawn.current = now;
    const moves =
      now.stage === before.stage &&
      Math.abs(now.step - before.step) === 1 &&
      !(now.isPlaying && now.speed > FASTEST_ANIMATED_SPEED) &&
      !matchMedia("(prefers-reduced-motion: reduce)").matches;
    const duration = moves ? Math.min(stepDuration(now.speed) * 0.7, LONGEST_ANIMATION) : 0;
    if (!picture.current) return showStill(figure.current, memory.current, scene);
    picture.current.show(scene, duration);
    if (now.openings !== before.openings) picture.current.camera.fit(0);
  }, [scene, loaded]);

  return { figure, memory, picture };
}
