import { X } from "lucide-react";
import { useState } from "react";
import { reloadPage } from "../store/address.ts";
import { retryLoading } from "../store/loading.ts";
import { showDialog, useStore } from "../store/store.ts";
import { IconButton } from "./IconButton.tsx";

/** Names the parts of the page that failed to load. Once dismissed, it returns with the next failure. */
export function LoadFailure() {
  const unloaded = useStore((state) => state.unloaded);
  const [dismissed, setDismissed] = useState<string[]>();
  if (unloaded.length === 0 || unloaded === dismissed) return null;
  const dismiss = () => {
    setDismissed(unloaded);
    // A dialog that is still waiting for its script must not open by surprise later.
    showDialog(undefined);
  };
  return (
    <div className="toast" role="alert">
      <span>
        <strong>Memstep could not load {new Intl.ListFormat("en").format(unloaded)}.</strong> Retry if the
        connection dropped, or reload if the site was updated. Your text and your place are kept.
      </span>
      <button type="button" className="primary" onClick={retryLoading}>
        Retry
      </button>
      <button type="button" onClick={reloadPage}>
        Reload
      </button>
      <IconButton icon={X} label="Dismiss" onClick={dismiss} />
    </div>
  );
}
