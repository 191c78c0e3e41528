import { useStore } from "../../store/store.ts";
import { useRecording } from "../hooks.ts";
import { Listing } from "./Listing.tsx";

/** The user's own program in a presentation. Its calls and locals are in the figure, so they are not here. */
export default function Program() {
  const recording = useRecording();
  const site = useStore(({ step }) => recording?.sites[recording.steps.site[step] >> 2]);
  if (!recording || !site) return null;
  const current = { first: site.line, last: site.lastLine };
  return (
    <section className="panel program" aria-label="Code">
      <Listing
        module=""
        call={{ source: recording.source, firstLine: 1, lastLine: Infinity, current, locals: [] }}
      />
    </section>
  );
}
