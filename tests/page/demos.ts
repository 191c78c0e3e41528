import { lessonText } from "../lessons/lessons.ts";
import { OWN_CODE } from "./app.ts";

export const LONG_CAPTION = `/// # Title\n/// ${"A **long** caption that goes on and on. ".repeat(12)}Last words.\n`;

/** One demo for each arrangement of the page. Each ends in a fault. */
export const DEMOS = {
  "own code": OWN_CODE,
  "own code with captions": OWN_CODE.replace("  free(head)", `${LONG_CAPTION}  free(head)`),
  "a lab": lessonText("pool/3-erasing-while-walking"),
};
