import { useEffect, useState } from "react";

interface Props {
  /** Such as "Link". */
  name: string;
  text: string;
  rows: number;
  copiesAtOnce?: boolean;
}

/** The clipboard is missing on plain HTTP, and can be refused anywhere. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export function Copyable({ name, text, rows, copiesAtOnce = false }: Props) {
  const [attempt, setAttempt] = useState<{ text: string; worked: boolean }>();
  useEffect(() => {
    if (copiesAtOnce) void copy(text).then((worked) => worked && setAttempt({ text, worked }));
  }, [copiesAtOnce, text]);
  return (
    <>
      <textarea
        aria-label={name}
        readOnly
        rows={rows}
        value={text}
        onFocus={(event) => event.target.select()}
      />
      <div className="row">
        <button
          type="button"
          className="primary"
          onClick={async () => setAttempt({ text, worked: await copy(text) })}
        >
          Copy {name.toLowerCase()}
        </button>
        <output>
          {attempt?.text === text &&
            (attempt.worked ? `${name} copied.` : "The browser refused. Select the text and copy it.")}
        </output>
      </div>
    </>
  );
}
