import { Moon, Sun } from "lucide-react";
import { toggleTheme } from "../store/preferences.ts";
import { useStore } from "../store/store.ts";
import { IconButton } from "./IconButton.tsx";

export function ThemeButton() {
  const isDark = useStore((state) => state.theme === "dark");
  return (
    <IconButton
      icon={isDark ? Sun : Moon}
      label={isDark ? "Light theme" : "Dark theme"}
      onClick={toggleTheme}
    />
  );
}
