import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Command } from "commander";
import { flagFor } from "./flags.js";
import { print } from "./terminal.js";

const site = fileURLToPath(new URL("../../site/", import.meta.url));
const loopback = "127.0.0.1";
/** A steady port, because a browser keeps saved runs by address. */
export const usualPort = 4173;

const contentTypes: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

async function respond(
  folder: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { Allow: "GET, HEAD" }).end();
    return;
  }
  const path = decodeURIComponent(new URL(request.url ?? "/", `http://${loopback}`).pathname);
  const file = join(folder, path.endsWith("/") ? `${path}index.html` : path);
  if (!file.startsWith(folder)) throw new Error("outside the site");
  const body = await readFile(file);
  response.writeHead(200, {
    "Content-Type": contentTypes[extname(file)] ?? "application/octet-stream",
    "Content-Length": body.length,
    "Cache-Control": "no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(body);
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, loopback), "listening");
}

/** The folder's path ends with a separator. */
export async function serveFolder(folder: string, port: number | undefined): Promise<Server> {
  const server = createServer((request, response) => {
    respond(folder, request, response).catch(() => response.writeHead(404).end("Not found\n"));
  });
  await listen(server, port ?? usualPort).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRINUSE") throw error;
    if (port === undefined) return listen(server, 0);
    throw new Error(`port ${port} is in use; choose another with --port`);
  });
  return server;
}

async function serveCommand(flags: { port?: number }): Promise<void> {
  if (!existsSync(join(site, "index.html"))) {
    throw new Error("the page has not been built; run `npm run build`");
  }
  const { port } = (await serveFolder(site, flags.port)).address() as AddressInfo;
  print(`The page is at http://${loopback}:${port}/\nCtrl-C stops the server.\n`);
}

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("Serve the page on this machine")
    .addOption(
      flagFor({
        flag: "--port",
        kind: "integer",
        min: 0,
        max: 65535,
        help: `0 for any free port; unless given, ${usualPort} if that is free`,
      }),
    )
    .action(serveCommand);
}
