import { fileIndexOf, withinFile } from "../../core/trace/lines.ts";
import { placeOf } from "../../store/marks.ts";
import { useStore } from "../../store/store.ts";
import { useRecording } from "../hooks.ts";
import { Listing } from "./Listing.tsx";

/** The user's own program in a presentation. Its calls and locals are in the figure, so they are not here. */
export default function Program() {
  const recording = useRecording();
  const site = useStore(({ step }) => recording?.sites[recording.steps.site[step] >> 2]);
  if (!recording || !site) return null;
  const current = { first: withinFile(site.line), last: withinFile(site.lastLine) };
  const { name, text } = recording.files[fileIndexOf(site.line)];
  return (
    <section className="panel program" aria-label="Code">
      {recording.files.length > 1 && <p className="hint">{name}</p>}
      <Listing
        place={placeOf(recording, site)}
        call={{ source: text, firstLine: 1, lastLine: Infinity, current, locals: [] }}
      />
    </section>
  );
}
