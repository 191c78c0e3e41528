import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The built app. This module is bundled into `dist/node`, beside it. */
export const APP_DIRECTORY = join(fileURLToPath(import.meta.url), "../../app");
