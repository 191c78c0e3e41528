import { useMemo, useState } from "react";
import { encode } from "uqr";
import { encodeLink } from "../../core/demo/link.ts";
import { useStore } from "../../store/store.ts";
import { AtThisStep } from "./AtThisStep.tsx";
import { Copyable } from "./Copyable.tsx";

/** What the largest QR code holds. */
const QR_BYTES = 2953;

export function ShareLink() {
  const demo = useStore(({ draft }) => draft.demo);
  const step = useStore((state) => state.step);
  const [isAtStep, setAtStep] = useState(true);
  const [presents, setPresents] = useState(false);
  const link = useMemo(
    () =>
      encodeLink(location.href, demo, {
        step: isAtStep ? step : undefined,
        mode: presents ? "present" : undefined,
      }),
    [demo, step, isAtStep, presents],
  );
  const isLocal = /^(127\.|localhost$|\[::1\])/.test(location.hostname);
  return (
    <div className="columns">
      <div className="stacked">
        <Copyable name="Link" text={link} rows={4} copiesAtOnce />
        <AtThisStep isChosen={isAtStep} onChange={setAtStep} />
        <label>
          <input type="checkbox" checked={presents} onChange={() => setPresents(!presents)} /> Open in present
          mode
        </label>
        <p className="hint">
          The whole demo is in the link, and nothing is uploaded.
          {isLocal &&
            " This copy of Memstep runs on your computer, so others need a copy of their own. Send them the player from Export, or put Memstep on a web host."}
        </p>
      </div>
      {link.length <= QR_BYTES ? (
        <QrCode text={link} />
      ) : (
        <p className="hint">
          This link is too long for a QR code: it has {link.length.toLocaleString("en")} characters, and a
          code holds {QR_BYTES.toLocaleString("en")}. The link itself works.
        </p>
      )}
    </div>
  );
}

function QrCode({ text }: { text: string }) {
  const { size, data } = useMemo(() => encode(text, { ecc: "L", border: 4 }), [text]);
  const path = data
    .flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")))
    .join("");
  return (
    <svg
      className="qr"
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
    >
      <path d={`M0 0h${size}v${size}H0z`} fill="#fff" />
      <path d={path} />
    </svg>
  );
}
