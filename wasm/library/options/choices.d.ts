/**
 * The names that the engine has for the values of each setting, the default first. The package
 * build writes this module from listChoices() in wasm/bindings/options.cpp.
 */
declare const choices: Readonly<
  Record<
    | "problem"
    | "clusterOrder"
    | "heuristic"
    | "merge"
    | "clustering"
    | "features"
    | "pruning"
    | "without",
    readonly string[]
  >
>;

export default choices;
