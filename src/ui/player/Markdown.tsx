import { useMemo } from "react";
import { captionMarkup } from "../../export/caption.ts";

export default function Markdown({ text }: { text: string }) {
  const markup = useMemo(() => ({ __html: captionMarkup(text) }), [text]);
  return <div dangerouslySetInnerHTML={markup} />;
}
