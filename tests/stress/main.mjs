import { main } from "../../scripts/process.mjs";
import { setUp } from "../../scripts/setup.mjs";
import { buildPackage } from "../../scripts/targets.mjs";
import { tools, webAssemblyTools } from "../../scripts/tools.mjs";

await main(async () => {
  setUp([...webAssemblyTools, tools.cliquer]);
  buildPackage();
  // It imports the package, which may not have existed until now.
  const { stress } = await import("./stress.mjs");
  await stress(process.argv.slice(2));
});
