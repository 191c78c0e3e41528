import { useStore } from "../../store/store.ts";
import { Diagram } from "../diagram/Diagram.tsx";
import { Guard } from "../Guard.tsx";
import { Caption } from "./Caption.tsx";
import { Cards } from "./Cards.tsx";
import { Output } from "./Output.tsx";
import { ProblemNote, Status } from "./Status.tsx";
import { Transport } from "./Transport.tsx";

/** Picture, caption and controls, for an iframe. The output shows only while the program waits for input. */
export function Embed() {
  const isAsking = useStore(
    ({ stage, step }) => stage?.recording.ending === "awaiting-input" && step === stage.recording.lastStep,
  );
  return (
    <div className="page embed">
      <main>
        <h1 className="unseen">Memstep</h1>
        <ProblemNote />
        <div className="card diagram-card">
          <Caption />
          <Guard>
            <Diagram />
          </Guard>
          <div className="corner">
            <Cards />
            {isAsking && <Output />}
          </div>
        </div>
        <Status />
      </main>
      <Transport />
    </div>
  );
}
