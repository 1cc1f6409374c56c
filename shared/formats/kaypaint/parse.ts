// What the schemas of a stored document share.
import * as z from "zod/mini";
import english from "zod/v4/locales/en.js";
import { InputError } from "../../base/errors.js";
import { printable } from "../../base/wording.js";

export function integerBetween(min: number, max: number): z.ZodMiniInt {
  return z.int().check(z.gte(min), z.lte(max));
}

export const sizeFields = { width: z.int().check(z.gte(1)), height: z.int().check(z.gte(1)) };

export function areRows(list: unknown, pattern: RegExp): list is string[] {
  return Array.isArray(list) && list.every((row) => typeof row === "string" && pattern.test(row));
}

/** Gives one error for the whole list, because an error for each of very many rows would overflow the stack. */
export function rows(pattern: RegExp, wanted: string): z.ZodMiniCustom<string[], string[]> {
  return z.custom<string[]>((list) => areRows(list, pattern), `it must be rows of ${wanted}`);
}

const MAX_QUOTED_LENGTH = 120;

/** Text that comes from the file, or may quote it, made fit for a message. */
export function excerpt(text: string): string {
  return printable(text.slice(0, MAX_QUOTED_LENGTH));
}

type Path = readonly PropertyKey[];

export function damagedAt(path: Path, cause: string): InputError {
  return new InputError(`this KayPaint document is damaged at ${path.join(".") || "its top level"}: ${excerpt(cause)}`);
}

/** The value, or the first thing that is wrong with it. */
export function tryParse<T>(schema: z.ZodMiniType<T>, json: unknown): { value: T } | { path: Path; message: string } {
  const result = schema.safeParse(json, {
    error: (issue) => (issue.input === undefined ? "it is missing" : english().localeError(issue)),
  });
  if (result.success) return { value: result.data };
  const [{ path, message }] = result.error.issues;
  return { path, message };
}

/** `at` is where `json` lies in the document. */
export function parse<T>(schema: z.ZodMiniType<T>, json: unknown, at: Path = []): T {
  const found = tryParse(schema, json);
  if ("value" in found) return found.value;
  throw damagedAt([...at, ...found.path], found.message);
}

/** Stops at the first fault, where a schema for the whole list would gather them all. */
export function parseEach<T>(schema: z.ZodMiniType<T>, list: readonly unknown[], name: string): T[] {
  return list.map((item, index) => parse(schema, item, [name, index]));
}
