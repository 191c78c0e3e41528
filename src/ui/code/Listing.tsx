import { type CSSProperties, Fragment, memo, useLayoutEffect, useMemo, useRef } from "react";
import type { Local, RunningCall } from "../../scene/read/running.ts";
import { dedented, tokensOf } from "../../scene/read/syntax.ts";
import { markedLines, toggleMark } from "../../store/marks.ts";
import { type Mark, useStore } from "../../store/store.ts";

/** A long function is shown a page at a time. */
const PAGE = 80;

interface Props {
  call: Pick<RunningCall, "source" | "firstLine" | "lastLine" | "current" | "locals">;
  /** The file that the lines are from. */
  place: Omit<Mark, "line">;
}

/** A routine's lines, with the current one lit and each local's value beside its declaration. */
export function Listing({ call: { source, firstLine, lastLine, current, locals }, place }: Props) {
  const marked = markedLines(
    useStore((state) => state.marks),
    place,
  );
  const lines = useMemo(() => source.trimEnd().split("\n"), [source]);
  const page = Math.floor(Math.max(current.first - firstLine, 0) / PAGE);
  const from = Math.max(firstLine + page * PAGE - PAGE / 2, firstLine);
  const shown = dedented(lines.slice(from - 1, Math.min(lastLine, from + PAGE * 2)));
  const scroller = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const view = scroller.current;
    if (!view) return;
    // An observer reports at its start too, when the browser has laid the page out anyway.
    const resizes = new ResizeObserver(() => {
      const line = view.querySelector<HTMLElement>(".current");
      if (!line) return;
      const top = line.offsetTop - view.scrollTop;
      if (top < 0 || top + line.offsetHeight > view.clientHeight)
        view.scrollTop = line.offsetTop - view.clientHeight / 3;
    });
    resizes.observe(view);
    return () => resizes.disconnect();
  }, [source, firstLine, current.first]);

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
            <button
              type="button"
              className="number"
              aria-label={`Mark line ${number}`}
              aria-pressed={marked.includes(number)}
              tabIndex={isCurrent ? 0 : -1}
              // Space must still play after a click, so the click leaves the focus where it was.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => toggleMark(place, number)}
            >
              {number}
            </button>
            <code style={{ "--hang": `${Math.max(line.search(/\S/), 0) + 2}ch` } as CSSProperties}>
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
      <Fragment key={index}>{unbroken(part)}</Fragment>
    ),
  );
});

/** A browser would wrap a line after the hyphen of `->`. */
function unbroken(text: string) {
  return text.split(/(->)/).map((part, index) =>
    index % 2 ? (
      <span key={index} className="unbroken">
        {part}
      </span>
    ) : (
      part
    ),
  );
}

export function Value({ name, value, isWritten }: Local) {
  return (
    <span className={isWritten ? "value written" : "value"}>
      {name && `${name} `}
      {value}
    </span>
  );
}
