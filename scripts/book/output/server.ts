import { randomUUID } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import querystring from "node:querystring";
import { errorCode, errorMessage, UserError } from "../../system/errors.ts";
import { type BuildState, EVENTS_PATH } from "../data.ts";
import { bundle } from "./bundle.ts";
import type { Site } from "./files.ts";
import { contentType } from "./media.ts";

export interface BookServer {
  readonly url: string;
  readonly show: (site: Site) => void;
  /** Puts a message over the open pages. The last good site is still served. */
  readonly showError: (message: string) => void;
  readonly close: () => void;
}

const LOOPBACK: string = "127.0.0.1";
/** Any other name is some website that has pointed its own domain at this computer. */
const OWN_HOST: RegExp = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;
const LIVE_SCRIPT: string = "live/reload.js";

function notice(text: string): string {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${text}</title><link rel="icon" href="data:,"></head><body><p>${text} <a href="/">Go to the front page.</a></p></body></html>`;
}

/** Serves a site from memory, so that no request can reach a file on disk. */
export async function startServer(port: number): Promise<BookServer> {
  const liveScript = await bundle("reading/live.ts");
  const listeners = new Set<http.ServerResponse>();
  let site: Site = new Map();
  let state: BuildState = { version: randomUUID() };
  const tell = (listener: http.ServerResponse): void =>
    void listener.write(`data: ${JSON.stringify(state)}\n\n`);

  function respond(request: http.IncomingMessage, response: http.ServerResponse): void {
    const send = (status: number, name: string, body: string | Uint8Array): void => {
      const headers = {
        "content-type": contentType(name),
        "cache-control": "no-store",
        "x-content-type-options": "nosniff",
      };
      const script = `<script defer src="/${LIVE_SCRIPT}" data-version="${state.version}"></script>`;
      const live = name.endsWith(".html")
        ? Buffer.from(body).toString().replace("</head>", `${script}</head>`)
        : body;
      response.writeHead(status, headers).end(live);
    };
    const [address = "/"] = (request.url ?? "/").split("?");
    const name = querystring.unescape(address).slice(1) || "index.html";
    const content = name === LIVE_SCRIPT ? liveScript : site.get(name);
    if (!OWN_HOST.test(request.headers.host ?? ""))
      send(403, "error.txt", "Open this book at localhost.");
    else if (request.method !== "GET" && request.method !== "HEAD")
      send(405, "error.txt", "The book can only be read.");
    else if (address === EVENTS_PATH) {
      listeners.add(response.writeHead(200, { "content-type": "text/event-stream" }));
      response.on("close", () => listeners.delete(response));
      tell(response);
    } else if (content !== undefined) send(200, name, content);
    else
      send(
        404,
        "error.html",
        notice(site.size === 0 ? "The book is not built yet." : "The book has no such page."),
      );
  }

  const server = http.createServer(respond);
  await once(server.listen(port, LOOPBACK), "listening").catch((error: unknown) => {
    const cause = errorCode(error) === "EADDRINUSE" ? "it is in use" : errorMessage(error);
    throw new UserError(`Cannot listen on port ${port}: ${cause}. Choose another with --port.`);
  });
  const announce = (next: BuildState): void => {
    state = next;
    listeners.forEach(tell);
  };
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    show(next) {
      site = next;
      announce({ version: randomUUID() });
    },
    showError: (error) => announce({ ...state, error }),
    close: () => server.close().closeAllConnections(),
  };
}
