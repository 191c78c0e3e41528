import { ChevronsUpDown } from "lucide-react";
import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { IconButton } from "../IconButton.tsx";

/** The text sizes that `caption.css` gives for `data-fit`, from 0, the largest. */
const SMALLEST_FIT = 2;

interface Props {
  className: string;
  /** Changes whenever the words do. */
  content: unknown;
  children: ReactNode;
}

/**
 * A row of the headline, whose height does not depend on its words. They get the largest size that fits.
 * If none does, a button opens the rest over the figure.
 */
export function Fitted({ className, content, children }: Props) {
  const row = useRef<HTMLDivElement>(null);
  const words = useRef<HTMLDivElement>(null);
  const [isCut, setCut] = useState(false);
  const [opened, setOpened] = useState<unknown>();

  useLayoutEffect(() => {
    const [outer, inner] = [row.current, words.current];
    if (!outer || !inner) return;
    const fit = () => {
      const overflowsAt = (size: number) => {
        outer.dataset.fit = String(size);
        return inner.offsetHeight > outer.clientHeight;
      };
      let size = 0;
      while (size <= SMALLEST_FIT && overflowsAt(size)) size++;
      setCut(size > SMALLEST_FIT);
    };
    // Measuring waits for the frame, when the browser lays the page out anyway.
    let frame = 0;
    const fitSoon = () => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(fit);
    };
    fitSoon();
    const resizes = new ResizeObserver(fit);
    resizes.observe(outer);
    // The words are watched in the page, since a caption's Markdown can arrive after the step.
    const changes = new MutationObserver(fitSoon);
    changes.observe(inner, { childList: true, characterData: true, subtree: true });
    return () => {
      cancelAnimationFrame(frame);
      resizes.disconnect();
      changes.disconnect();
    };
  }, []);

  const isOpen = isCut && opened === content;
  return (
    <div ref={row} className={`fitted ${className}`} data-open={isOpen}>
      <div ref={words}>{children}</div>
      {isCut && (
        <IconButton
          icon={ChevronsUpDown}
          label="Show all the words"
          aria-expanded={isOpen}
          onClick={() => setOpened(isOpen ? undefined : content)}
        />
      )}
    </div>
  );
}
