import { readFileSync } from "node:fs";
import { join } from "node:path";
import { main, root, run } from "./process.mjs";
import { setUp } from "./setup.mjs";
import { buildPackage, buildSite } from "./targets.mjs";
import { webAssemblyTools } from "./tools.mjs";

await main(() => {
  setUp(webAssemblyTools);
  buildPackage();
  buildSite();
  const { bin } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  run(process.execPath, [bin.mwis, "serve", ...process.argv.slice(2)]);
});
