// Gets Debian's Firefox for `npm run check:firefox`, if there is none.
import { findFirefox, installFromDebian } from "./browser.js";

if (!findFirefox()) installFromDebian("firefox-esr");
if (!findFirefox()) {
  console.error("Firefox could not be installed. Install it, or set FIREFOX_PATH to it.");
  process.exit(1);
}
