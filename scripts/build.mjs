import { main } from "./process.mjs";
import { setUp } from "./setup.mjs";
import { buildPackage, buildSite } from "./targets.mjs";
import { webAssemblyTools } from "./tools.mjs";

await main(() => {
  setUp(webAssemblyTools);
  buildPackage();
  buildSite();
});
