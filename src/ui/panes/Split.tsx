import { type CSSProperties, lazy, type ReactNode } from "react";
import { type SplitName, useStore } from "../../store/store.ts";
import { Later } from "../Later.tsx";

const Handle = lazy(() => import("./Handle.tsx"));

/** A boundary between two panes. */
export interface Boundary {
  /** Its place is remembered under this name. */
  name: SplitName;
  /** The handle's accessible name. */
  label: string;
  orientation: "horizontal" | "vertical";
  /** The first pane's share in percent, until the user drags the boundary. */
  usualShare: number;
  /** The least size of each pane, in pixels. */
  least: [number, number];
}

interface Props {
  boundary: Boundary;
  /** The second pane takes only the room that it needs, and the boundary cannot be dragged. */
  isFolded?: boolean;
  /** Without a second pane, the first has all the room. */
  children: [ReactNode, ReactNode];
}

/** Two panes. CSS alone lays them out, so the handle can load after the first picture and move nothing. */
export function Split({ boundary, isFolded, children: [first, second] }: Props) {
  const { name, orientation, usualShare, least } = boundary;
  const share = useStore(({ shares }) => shares[name]) ?? usualShare;
  const isDivided = second && !isFolded;
  const tracks = isDivided
    ? `clamp(${least[0]}px, ${share}%, 100% - ${least[1]}px) minmax(0, 1fr)`
    : "minmax(0, 1fr) auto";
  return (
    <div className={`split ${orientation}`} style={{ "--tracks": tracks } as CSSProperties}>
      {first}
      {second}
      {isDivided && (
        <Later>
          <Handle key={name} {...{ boundary, share }} />
        </Later>
      )}
    </div>
  );
}
