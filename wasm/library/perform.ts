import { discardEngine } from "./engine.js";
import { EngineLost } from "./errors.js";
import { operations, type Perform } from "./operations.js";

/** Runs an operation on this thread. */
export const perform: Perform = async (name, input, control) => {
  const operation = operations[name] as (...input: unknown[]) => Promise<never>;
  try {
    return await (control ? operation(...input, control) : operation(...input));
  } catch (error) {
    if (!isTrap(error)) throw error;
    discardEngine();
    throw new EngineLost(error.message);
  }
};

function isTrap(error: unknown): error is Error {
  const overflow = error instanceof RangeError && error.message.includes("call stack");
  return overflow || error instanceof WebAssembly.RuntimeError;
}
