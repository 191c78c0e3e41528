/** The hues that say which list owns a node. */
const OWNER_TONES = ["blue", "green", "purple", "teal", "pink"] as const;

/** Amber: written by this step. Grey: free. Red: a fault or a leak. Plain: on no list. */
export type Tone = (typeof OWNER_TONES)[number] | "amber" | "grey" | "red" | "plain";
export type Colour = Tone | `${Tone}-soft` | "glow" | "ink" | "muted" | "line" | "paper" | "page";
export type Theme = "light" | "dark";

/** Each colour in the light and the dark theme. Text in a tone has a contrast of 4.5 on its soft fill. */
const COLOURS: Record<Colour, [light: string, dark: string]> = {
  ink: ["#1c2230", "#e9ecf3"],
  muted: ["#596277", "#a3acbf"],
  line: ["#dcdfe6", "#363d4d"],
  paper: ["#ffffff", "#1a1e28"],
  page: ["#f5f4f0", "#11141b"],
  blue: ["#2259c9", "#86b0ff"],
  "blue-soft": ["#e2ebff", "#1e3056"],
  green: ["#0c7350", "#5fd3a3"],
  "green-soft": ["#dbf3e8", "#153d30"],
  purple: ["#7139c6", "#c3a1ff"],
  "purple-soft": ["#eee5fd", "#35275a"],
  teal: ["#066d82", "#5ccde3"],
  "teal-soft": ["#d9f1f6", "#133a44"],
  pink: ["#ad2a7c", "#f79ad2"],
  "pink-soft": ["#fce4f3", "#4b2140"],
  amber: ["#a35200", "#ffb44d"],
  "amber-soft": ["#ffe9c4", "#4a3311"],
  // A brighter amber for lines, which need less contrast than text.
  glow: ["#dd7200", "#ffb44d"],
  grey: ["#626b7e", "#98a2b6"],
  "grey-soft": ["#eef0f3", "#272d3a"],
  red: ["#bf2419", "#ff8f85"],
  "red-soft": ["#fde3e1", "#4f211f"],
  plain: ["#444d60", "#b9c1d2"],
  "plain-soft": ["#ffffff", "#1a1e28"],
};

export function paletteOf(theme: Theme): Record<Colour, string> {
  const entries = Object.entries(COLOURS).map(([name, pair]) => [name, pair[Number(theme === "dark")]]);
  return Object.fromEntries(entries);
}

export function ownerTone(index: number): Tone {
  return OWNER_TONES[index % OWNER_TONES.length];
}
