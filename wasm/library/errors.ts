export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The engine or its worker died, through no fault of the input. */
export class EngineLost extends Error {
  constructor(cause: string) {
    super(`The solver crashed (${cause}). The next solve starts a new one.`, { cause });
  }
}
