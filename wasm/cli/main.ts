#!/usr/bin/env node
import { CommanderError } from "commander";
import { createProgram } from "./program.js";
import { fail, UsageError } from "./terminal.js";

const usageStatus = 2;

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has all that it wants.
  if (error.code !== "EPIPE") fail(error, "standard output");
  process.exit();
});
// Warnings that nobody reads any more are no reason to leave a batch unsolved.
process.stderr.on("error", () => {});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : usageStatus;
  } else {
    fail(error);
    if (error instanceof UsageError) process.exitCode = usageStatus;
  }
}
