// npm runs this before it packs the package, and when it installs it from git.
import { realpathSync } from "node:fs";
import { main, root } from "./process.mjs";
import { refuseWindows } from "./setup.mjs";
import { buildPackage, buildSite } from "./targets.mjs";

/** It also runs when a checkout gets its own dependencies, which must not need a compiler. */
function isGettingDependencies() {
  const { npm_command: command = "", npm_config_global, npm_config_local_prefix } = process.env;
  if (["pack", "publish", "link"].includes(command) || npm_config_global) return false;
  return !!npm_config_local_prefix && realpathSync(npm_config_local_prefix) === realpathSync(root);
}

await main(() => {
  if (isGettingDependencies()) return;
  refuseWindows();
  buildPackage();
  buildSite();
});
