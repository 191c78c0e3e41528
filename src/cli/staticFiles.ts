import { readdirSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";

const TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".txt", "text/plain; charset=utf-8"],
  [".svg", "image/svg+xml"],
  [".woff2", "font/woff2"],
  [".webmanifest", "application/manifest+json"],
]);

/**
 * Answers requests for the files that a folder holds now, and for nothing else. A request's path is only
 * ever looked up in that list. The files are small, so `Range` is ignored, as HTTP allows.
 */
export function staticFiles(folder: string): RequestListener {
  const files = new Map<string, string>();
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" }))
    if (statSync(join(folder, name)).isFile()) files.set(`/${name.replaceAll(sep, "/")}`, join(folder, name));

  const answer = async ({ method, url = "", headers }: IncomingMessage, response: ServerResponse) => {
    if (method !== "GET" && method !== "HEAD") return response.writeHead(405, { Allow: "GET, HEAD" }).end();
    const file = files.get(url.replace(/\?.*/s, "").replace(/^\/$/, "/index.html"));
    // An update or a rebuild may have removed a file since it was listed.
    const stats = file && statSync(file, { throwIfNoEntry: false });
    if (!file || !stats) return response.writeHead(404).end();
    const tag = `W/"${stats.size}-${stats.mtimeMs}"`;
    if (headers["if-none-match"] === tag) return response.writeHead(304, { ETag: tag }).end();
    const content = await readFile(file);
    return response
      .writeHead(200, {
        "Content-Type": TYPES.get(extname(file)) ?? "application/octet-stream",
        "Content-Length": content.length,
        "Cache-Control": "no-cache",
        "X-Content-Type-Options": "nosniff",
        ETag: tag,
      })
      .end(content);
  };
  return (request, response) => void answer(request, response).catch(() => response.writeHead(500).end());
}
