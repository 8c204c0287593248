import { getSystemErrorMap } from "node:util";
import { messageOf } from "../library/errors.js";

/** Wrong usage, which ends the command with status 2. */
export class UsageError extends Error {}

const clearLine = "\r\x1b[K";
let progressShown = false;

/** Labels and names come from files, and must not be able to drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, "\ufffd");
}

export function showProgress(text: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(clearLine + printable(text).slice(0, (process.stderr.columns || 80) - 1));
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write(clearLine);
  progressShown = false;
}

export function print(text: string): void {
  clearProgress();
  process.stdout.write(text);
}

export function warn(message: string): void {
  clearProgress();
  process.stderr.write(`warning: ${printable(message)}\n`);
}

/** Reports an error that the command goes on after, and makes its exit status 1. */
export function fail(error: unknown, subject?: string): void {
  const message = explain(error);
  const named = subject === undefined || message.startsWith(`${subject}:`);
  clearProgress();
  process.stderr.write(`error: ${printable(named ? message : `${subject}: ${message}`)}\n`);
  process.exitCode = 1;
}

/** "out/a.txt: no such file or directory", in place of Node's codes and system calls. */
function explain(error: unknown): string {
  const { errno, path } = Object(error) as NodeJS.ErrnoException;
  const cause = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  if (cause === undefined) return messageOf(error);
  return path === undefined ? cause : `${path}: ${cause}`;
}
