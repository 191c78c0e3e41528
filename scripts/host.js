import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

const FOLDER = "/courses/memstep";

/** Serves the built app under a sub-path, as a department's static host would. `?html=` gives a page beside it. */
export async function hostApp(folder = fileURLToPath(new URL("../dist/app", import.meta.url))) {
  const files = sirv(folder);
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
    if (pathname.startsWith(`${FOLDER}/`))
      return files(Object.assign(request, { url: pathname.slice(FOLDER.length) }), response);
    response
      .writeHead(searchParams.has("html") ? 200 : 404, { "Content-Type": "text/html" })
      .end(searchParams.get("html"));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}${FOLDER}/`, close };
}
