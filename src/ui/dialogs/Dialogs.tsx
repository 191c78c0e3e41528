import * as Dialog from "@radix-ui/react-dialog";
import { X } from "lucide-react";
import { type ComponentType, lazy, Suspense, useState } from "react";
import { type DialogName, showDialog } from "../../store/store.ts";
import { IconButton } from "../IconButton.tsx";
import { LoadFailure } from "../LoadFailure.tsx";
import "../styles/dialogs.css";
import { InputForm } from "./InputForm.tsx";
import { KeySheet } from "./KeySheet.tsx";

// The one dialog that is open, by the name that the store holds. All of this folder loads when the first is opened.

const DIALOGS: Record<DialogName, { title: string; Body: ComponentType }> = {
  lessons: { title: "Lessons", Body: lazy(() => import("./Gallery.tsx")) },
  share: { title: "Share", Body: lazy(() => import("./Share.tsx")) },
  keys: { title: "Keyboard shortcuts", Body: KeySheet },
  settings: { title: "Settings", Body: lazy(() => import("./SettingsForm.tsx")) },
  input: { title: "The program's input", Body: InputForm },
};

export default function Dialogs({ name }: { name: DialogName }) {
  const { title, Body } = DIALOGS[name];
  const [opener] = useState(document.activeElement);
  return (
    <Dialog.Root open onOpenChange={() => showDialog(undefined)}>
      <Dialog.Portal>
        <Dialog.Overlay className="backdrop">
          <Dialog.Content
            className={`dialog ${name}`}
            aria-describedby={undefined}
            onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
          >
            <div className="dialog-top">
              <Dialog.Title>{title}</Dialog.Title>
              <IconButton icon={X} label="Close" shortcut="Esc" onClick={() => showDialog(undefined)} />
            </div>
            <Suspense fallback={<LoadFailure />}>
              <Body />
            </Suspense>
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
