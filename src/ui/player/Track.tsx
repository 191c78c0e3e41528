import { memo, useMemo } from "react";
import type { DemoRecording } from "../../core/demo/record.ts";
import { findingTitle } from "../../core/trace/findings/findings.ts";
import type { Segment, StepRange } from "../../scene/read/timeline.ts";
import { bandsOf } from "./bands.ts";

const MOST_FINDINGS = 100;
/** In pixels: a character of a label, and the room around the label. They match `transport.css`. */
const CHARACTER = 7.2;
const PADDING = 8;
/** Segments narrower than this are not ticked off within their band. */
const NARROWEST_TICKED = 5;

interface Props extends StepRange {
  recording: DemoRecording;
  segments: Segment[];
  current?: Segment;
  /** In pixels from the left. */
  positionOf(step: number): number;
}

/** The timeline's background: a band for each call or group of calls, and a triangle at each finding. */
export default memo(function Track({ recording, segments, current, first, last, positionOf }: Props) {
  const bands = useMemo(() => {
    const spanOf = (range: StepRange) => {
      const left = positionOf(Math.max(range.first - 1, first));
      return { left, width: positionOf(Math.min(range.last, last)) - left };
    };
    const shown = segments.filter((segment) => segment.last > first && segment.first <= last);
    return bandsOf(recording, shown, (range) => (spanOf(range).width - PADDING) / CHARACTER).map((band) => ({
      ...band,
      span: spanOf(band),
      ticks: band.segments.slice(1).map(spanOf),
    }));
  }, [recording, segments, first, last, positionOf]);
  const findings = recording.findings
    .filter(({ step }) => step >= first && step <= last)
    .slice(-MOST_FINDINGS);
  return (
    <div className="track" aria-hidden>
      {bands.map(({ label, span, ticks, ...band }) => (
        <div
          key={band.first}
          className={current && band.segments.includes(current) ? "segment current" : "segment"}
          style={span}
        >
          {label}
          {ticks.map(
            ({ left, width }) =>
              width >= NARROWEST_TICKED && <i key={left} style={{ left: left - span.left }} />,
          )}
        </div>
      ))}
      {findings.map((finding, index) => (
        <div
          key={index}
          className={`mark ${finding.severity}`}
          title={findingTitle(finding)}
          style={{ left: positionOf(finding.step) }}
        />
      ))}
    </div>
  );
});
