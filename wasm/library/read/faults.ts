import { messageOf } from "../errors.js";
import { Question } from "./table/question.js";

/** Not a flawed graph but something else, which is skipped when it lies among other files. */
export class NotAGraph extends Error {}

export const unknownFormat = "the format is not recognised; --format can name it";

/** The same fault, with its place in front. A trap stays what it is. */
export function placed(place: string, fault: unknown): Error {
  if (fault instanceof WebAssembly.RuntimeError) return fault;
  if (fault instanceof Question) return new Question(`${place}: ${fault.doubt}`, fault.readings);
  return new Error(`${place}: ${messageOf(fault)}`);
}

export function lineAt(text: string, offset: number): string {
  return `line ${text.slice(0, offset).split(/\r\n?|\n/).length}`;
}

/** A piece of input in quotation marks, cut short. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 48 ? `${text.slice(0, 48)}...` : text);
}
