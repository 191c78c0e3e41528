import { memo, useLayoutEffect, useMemo, useRef } from "react";
import type { Local, RunningCall } from "../../scene/read/running.ts";

/** Enough colouring for a listing in C or TypeScript. The editor's parser is too large to load first. */
const TOKENS =
  /(\/\/.*|\/\*.*?(?:\*\/|$))|("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`|\b\d[\w.]*)|(#\s*\w+|\b(?:break|case|char|const|continue|default|delete|do|double|else|enum|float|for|function|goto|if|int|let|long|new|return|short|sizeof|static|struct|switch|typedef|union|unsigned|void|while)\b)/;
const TOKEN_CLASSES = [undefined, "comment", "literal", "keyword"];
/** A long function is shown a page at a time. */
const PAGE = 80;

/** A routine's lines, with the current one lit and each local's value beside its declaration. */
export function Listing({ call: { source, firstLine, lastLine, current, locals } }: { call: RunningCall }) {
  const lines = useMemo(() => source.trimEnd().split("\n"), [source]);
  const page = Math.floor(Math.max(current.first - firstLine, 0) / PAGE);
  const from = Math.max(firstLine + page * PAGE - PAGE / 2, firstLine);
  const shown = lines.slice(from - 1, Math.min(lastLine, from + PAGE * 2));
  const indent = Math.min(...shown.map((line) => line.search(/\S/)).filter((column) => column >= 0));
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
              <Coloured text={line.slice(indent)} />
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
  return text.split(TOKENS).map((part, index) => {
    const kind = TOKEN_CLASSES[index % TOKEN_CLASSES.length];
    return part && kind ? (
      <span key={index} className={kind}>
        {part}
      </span>
    ) : (
      part
    );
  });
});

export function Value({ name, value, isWritten }: Local) {
  return (
    <span className={isWritten ? "value written" : "value"}>
      {name && `${name} `}
      {value}
    </span>
  );
}
