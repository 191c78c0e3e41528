import { memo, useLayoutEffect, useMemo, useRef } from "react";
import type { Local, RunningCall } from "../../scene/read/running.ts";
import { dedented, tokensOf } from "../../scene/read/syntax.ts";

/** A long function is shown a page at a time. */
const PAGE = 80;

/** A routine's lines, with the current one lit and each local's value beside its declaration. */
export function Listing({ call: { source, firstLine, lastLine, current, locals } }: { call: RunningCall }) {
  const lines = useMemo(() => source.trimEnd().split("\n"), [source]);
  const page = Math.floor(Math.max(current.first - firstLine, 0) / PAGE);
  const from = Math.max(firstLine + page * PAGE - PAGE / 2, firstLine);
  const shown = dedented(lines.slice(from - 1, Math.min(lastLine, from + PAGE * 2)));
  const scroller = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    // Measuring waits for the frame, when the browser lays the page out anyway.
    const frame = requestAnimationFrame(() => {
      const view = scroller.current;
      const line = view?.querySelector<HTMLElement>(".current");
      if (!view || !line) return;
      const top = line.offsetTop - view.scrollTop;
      if (top < 0 || top + line.offsetHeight > view.clientHeight)
        view.scrollTop = line.offsetTop - view.clientHeight / 3;
    });
    return () => cancelAnimationFrame(frame);
  }, [source, current.first]);

  return (
    <div ref={scroller} key={firstLine} className="listing" tabIndex={0}>
      {shown.map((line, index) => {
        const number = from + index;
        const declared = locals.filter((local) => local.line === number);
        const isCurrent = number >= current.first && number <= current.last;
        return (
          <div
            key={number}
            className={isCurrent ? "line current" : "line"}
            aria-current={isCurrent || undefined}
          >
            <span className="number" aria-hidden>
              {number}
            </span>
            <code>
              <Coloured text={line} />
              {declared.map((local, at) => (
                <Value
                  key={at}
                  {...local}
                  name={declared.length > 1 || number === firstLine ? local.name : ""}
                />
              ))}
            </code>
          </div>
        );
      })}
    </div>
  );
}

const Coloured = memo(function Coloured({ text }: { text: string }) {
  return tokensOf(text).map(({ text: part, kind }, index) =>
    kind ? (
      <span key={index} className={kind}>
        {part}
      </span>
    ) : (
      part
    ),
  );
});

export function Value({ name, value, isWritten }: Local) {
  return (
    <span className={isWritten ? "value written" : "value"}>
      {name && `${name} `}
      {value}
    </span>
  );
}
