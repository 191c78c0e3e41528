import type { LucideIcon } from "lucide-react";
import { type ComponentProps, useMemo } from "react";

interface Props extends ComponentProps<"button"> {
  icon: LucideIcon;
  label: string;
  shortcut?: string;
}

export function IconButton({ icon: Icon, label, shortcut, className = "", ...rest }: Props) {
  const picture = useMemo(() => <Icon aria-hidden />, [Icon]);
  return (
    <button
      type="button"
      className={`icon ${className}`}
      aria-label={label}
      title={shortcut ? `${label} (${shortcut})` : label}
      {...rest}
    >
      {picture}
    </button>
  );
}
