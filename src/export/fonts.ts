import sansBold from "@fontsource/inter/files/inter-latin-600-normal.woff2?inline";
import sans from "@fontsource/inter/files/inter-latin-400-normal.woff2?inline";
import monoBold from "@fontsource/jetbrains-mono/files/jetbrains-mono-latin-700-normal.woff2?inline";
import mono from "@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2?inline";

const face = (family: string, weight: number, url: string) =>
  `@font-face{font-family:"${family}";font-weight:${weight};src:url(${url})}`;

/** The styles that an export carries, with the fonts inside. */
export const FONT_STYLES = [
  face("Inter", 400, sans),
  face("Inter", 600, sansBold),
  face("JetBrains Mono", 400, mono),
  face("JetBrains Mono", 700, monoBold),
  "*{font-variant-ligatures:none!important}text{white-space:pre}",
].join("");
