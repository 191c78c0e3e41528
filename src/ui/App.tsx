import { lazy, Suspense } from "react";
import { useStore } from "../store/store.ts";
import { Guard } from "./Guard.tsx";
import { Embed } from "./player/Embed.tsx";
import { Presentation } from "./player/Presentation.tsx";
import { stopPresenting } from "./presenting.ts";
import { Workbench } from "./Workbench.tsx";

const Dialogs = lazy(() => import("./dialogs/Dialogs.tsx"));

export function App() {
  const mode = useStore((state) => state.mode);
  const dialog = useStore((state) => state.dialog);
  if (mode === "embed") return <Embed />;
  return (
    <>
      {mode === "present" ? <Presentation onLeave={stopPresenting} /> : <Workbench />}
      <Guard>
        <Suspense>{dialog && <Dialogs name={dialog} />}</Suspense>
      </Guard>
    </>
  );
}
