import { main } from "../../scripts/process.mjs";
import { setUp } from "../../scripts/setup.mjs";
import { buildPackage } from "../../scripts/targets.mjs";
import { webAssemblyTools } from "../../scripts/tools.mjs";

await main(async () => {
  setUp(webAssemblyTools);
  buildPackage();
  // It imports the package, which may not have existed until now.
  const { report } = await import("./report.mjs");
  await report(process.argv.slice(2));
});
