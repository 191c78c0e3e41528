import { type ReactNode, useId } from "react";
import { addPicked, openPicked } from "./open.ts";

interface Props {
  /** To open files or a folder as a new demo, or to add files to this one. */
  purpose: "files" | "folder" | "add";
  children(pick: () => void): ReactNode;
}

/** The browser's file chooser, behind a button of the caller's. */
export function FilePicker({ purpose, children }: Props) {
  const id = useId();
  const take = (field: HTMLInputElement) => {
    const picked = [...(field.files ?? [])].map((file) => ({
      path: file.webkitRelativePath || file.name,
      file,
    }));
    // Picking the same file again must count as a change.
    field.value = "";
    if (picked.length > 0) void (purpose === "add" ? addPicked : openPicked)(picked);
  };
  return (
    <>
      {children(() => document.getElementById(id)?.click())}
      <input
        id={id}
        type="file"
        multiple
        hidden
        data-purpose={purpose}
        {...(purpose === "folder" && { webkitdirectory: "" })}
        onChange={(event) => take(event.target)}
      />
    </>
  );
}
