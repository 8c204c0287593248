import { once } from "node:events";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { serveFolder } from "../../dist/package/cli/serve.js";
import { workspace } from "./support/command.js";

test("the server gives out its folder on loopback, and nothing else", async () => {
  const { folder } = workspace({ "site/index.html": "page", "site/a.wasm": "", "site-notes": "" });
  const server = await serveFolder(join(folder, "site/"), 0);
  onTestFinished(() => once(server.close(), "close"));
  const { address, port } = server.address();
  const get = (path: string, method = "GET") =>
    fetch(`http://${address}:${port}${path}`, { method });

  expect(address).toBe("127.0.0.1");
  expect(await (await get("/?seed=1")).text()).toBe("page");
  expect((await get("/a.wasm")).headers.get("content-type")).toBe("application/wasm");
  for (const path of ["/absent", "/..%2fsite-notes", "/%zz"]) {
    expect((await get(path)).status).toBe(404);
  }
  expect((await get("/", "POST")).status).toBe(405);
  await expect(serveFolder(folder, port)).rejects.toThrow(`port ${port} is in use`);
});
