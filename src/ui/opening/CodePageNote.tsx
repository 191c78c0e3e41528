import { X } from "lucide-react";
import { CODE_PAGES } from "../../core/program/codePages.ts";
import { setState, useStore } from "../../store/store.ts";
import { IconButton } from "../IconButton.tsx";

/** Says which code page the files were read in, where that was a guess, and offers the others. */
export function CodePageNote() {
  const codePage = useStore((state) => state.codePage);
  if (!codePage) return null;
  return (
    <p className="code-page">
      <label>
        If the text looks garbled, read it as{" "}
        <select value={codePage.name} onChange={(event) => codePage.change(event.target.value)}>
          {CODE_PAGES.map(({ name, title }) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
      </label>
      <IconButton icon={X} label="The text is right" onClick={() => setState({ codePage: undefined })} />
    </p>
  );
}
