// The entry point of a helper thread in Node.
import { parentPort } from "node:worker_threads";
import { serveAsHelper } from "./helper.js";

parentPort?.on(
  "message",
  serveAsHelper(
    (news) => parentPort?.postMessage(news),
    () => process.exit(1),
  ),
);
