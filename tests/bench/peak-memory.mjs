// Preloaded into a child process, whose peak kilobytes it writes to descriptor 3.
import { existsSync, readFileSync, writeSync } from "node:fs";

const status = "/proc/self/status";

process.on("exit", () => {
  // On Linux, maxRSS would also count the memory of the process that started this one.
  const own = existsSync(status) && readFileSync(status, "utf8").match(/VmHWM:\s*(\d+)/)?.[1];
  writeSync(3, String(own || process.resourceUsage().maxRSS));
});
