import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import open from "open";
import { APP_DIRECTORY } from "./installation.ts";
import { staticFiles } from "./staticFiles.ts";
import { UsageError } from "./status.ts";

const HOST = "127.0.0.1";
/** Drafts are kept per origin, so the same port each time finds them again. */
const USUAL_PORT = 4780;

export async function serve(wanted: number | undefined, opensBrowser: boolean): Promise<number> {
  if (wanted !== undefined && wanted > 65_535)
    throw new UsageError(`--port must be at most 65535, not ${wanted}.`);
  const server = createServer(staticFiles(APP_DIRECTORY));
  const listen = (port: number) => once(server.listen(port, HOST), "listening");
  try {
    await (wanted === undefined ? listen(USUAL_PORT).catch(() => listen(0)) : listen(wanted));
  } catch (error) {
    const reason =
      (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? "it is in use" : (error as Error).message;
    throw new UsageError(`Cannot listen on port ${wanted}: ${reason}. Choose another with --port.`);
  }
  const url = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  console.log(`Memstep is at ${url} (Ctrl+C stops it)`);
  // Without a browser to open, the printed address is enough.
  if (opensBrowser)
    await open(url).then(
      (child) => child.on("error", () => {}),
      () => {},
    );
  return 0;
}
