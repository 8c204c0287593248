import { operations } from "./operations.js";

export async function perform<Value>(name: string, ...input: unknown[]): Promise<Value> {
  const operation = (operations as Record<string, (...input: unknown[]) => Promise<Value>>)[name];
  if (!operation) throw new Error(`${name} is not built yet`);
  return operation(...input);
}
