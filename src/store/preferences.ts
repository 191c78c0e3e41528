import { read, write } from "./storage.ts";
import { getState, setState, type SplitName, SPLITS, type State } from "./store.ts";

type Preferences = Partial<Pick<State, "theme" | "textScale" | "shares">>;

const TEXT_SCALES = [0.8, 0.9, 1, 1.15, 1.3, 1.5];

const stored = () => (read("preferences") ?? {}) as Preferences;

/** The theme follows the system's until the user picks one. */
export function loadPreferences(): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => {
    const { theme, textScale } = stored();
    const isDark = theme ? theme === "dark" : system.matches;
    setState({
      theme: isDark ? "dark" : "light",
      textScale: TEXT_SCALES.find((each) => each === textScale) ?? 1,
    });
  };
  system.addEventListener("change", apply);
  apply();
  const { shares } = stored();
  for (const name of SPLITS) {
    const share = shares?.[name];
    if (typeof share === "number" && share > 0 && share < 100) resizeSplit(name, share);
  }
}

function prefer(preferences: Preferences): void {
  setState(preferences);
  write("preferences", { ...stored(), ...preferences });
}

export function toggleTheme(): void {
  prefer({ theme: getState().theme === "dark" ? "light" : "dark" });
}

export function changeTextScale(direction: 1 | -1): void {
  const { textScale } = getState();
  prefer({ textScale: TEXT_SCALES[TEXT_SCALES.indexOf(textScale) + direction] ?? textScale });
}

/** Moves a boundary between panes, or with no share puts it back. `keepShares` stores where it ends up. */
export function resizeSplit(name: SplitName, share: number | undefined): void {
  setState(({ shares }) => ({ shares: { ...shares, [name]: share } }));
}

export function keepShares(): void {
  prefer({ shares: getState().shares });
}
