import { useEffect, useId, useRef } from "react";
import { Group, type Layout, Panel, Separator, useGroupRef } from "react-resizable-panels";
import { keepShares, resizeSplit } from "../../store/preferences.ts";
import type { Boundary } from "./Split.tsx";

/** In pixels. A wider target for the mouse would cover the scroll bar beside it. */
const TARGET_SIZES = { fine: 6, coarse: 20 };

/** Drags a split's boundary, by pointer or arrow keys. Its two panels are empty, and lie over the real panes. */
export default function Handle({ boundary, share }: { boundary: Boundary; share: number }) {
  const { name, label, orientation, usualShare, least } = boundary;
  const [first, second] = [useId(), useId()];
  const group = useGroupRef();
  const separator = useRef<HTMLDivElement>(null);
  const reported = useRef(share);

  // The share can also change from outside: a double click resets it, and the usual one depends on the demo.
  useEffect(() => {
    if (share !== reported.current) group.current?.setLayout({ [first]: share, [second]: 100 - share });
    reported.current = share;
  }, [share, group, first, second]);

  const resize = (layout: Layout) => resizeSplit(name, (reported.current = layout[first]));
  return (
    <Group
      className="handles"
      groupRef={group}
      resizeTargetMinimumSize={TARGET_SIZES}
      orientation={orientation}
      defaultLayout={{ [first]: share, [second]: 100 - share }}
      // The group also reports a layout that a small window forces, which is not the user's choice.
      onLayoutChange={(layout) => {
        if (separator.current?.dataset.separator === "active") resize(layout);
      }}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        if (!isUserInteraction) return;
        resize(layout);
        keepShares();
      }}
    >
      <Panel id={first} minSize={least[0]} defaultSize={`${usualShare}%`} />
      <Separator
        className="handle"
        elementRef={separator}
        aria-label={label}
        title="Drag to resize, or double-click to reset"
        disableDoubleClick
        onDoubleClick={() => {
          resizeSplit(name, undefined);
          keepShares();
        }}
      />
      <Panel id={second} minSize={least[1]} />
    </Group>
  );
}
