// The one boundary at which a stored document is checked.
import * as z from "zod/mini";
import english from "zod/v4/locales/en.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { grouped, printable } from "../../base/wording.js";
import { ALL_ATTRIBUTES } from "../../machine/screen/cell.js";
import { HEIGHT, WHOLE_SCREEN, WIDTH } from "../../machine/screen/geometry.js";
import { MAX_SECONDS, PALETTE_SLOTS, MIN_SECONDS, TRANSITIONS } from "../../model/document/document.js";
import { rowsFit } from "./rows.js";

export const FORMAT_NAME = "kaypaint";
/** To raise this, add a step to `parseStored` that brings the version before up to date. */
export const FORMAT_VERSION = 1;

function integerBetween(min: number, max: number): z.ZodMiniInt {
  return z.int().check(z.gte(min), z.lte(max));
}

/** Gives one error for the whole list, because an error for each of very many rows would overflow the stack. */
function rows(pattern: RegExp, wanted: string): z.ZodMiniCustom<string[], string[]> {
  const isRow = (row: unknown): boolean => typeof row === "string" && pattern.test(row);
  return z.custom<string[]>((list) => Array.isArray(list) && list.every(isRow), `it must be rows of ${wanted}`);
}

const planes = {
  name: z.string(),
  pixels: rows(/^[#.]*$/, '"#" and "."'),
  text: rows(/^\p{ASCII}*$/u, "ASCII"),
  attributes: rows(/^[.1-9a-f]*$/, '"." and the digits 1 to f'),
};
const TOO_LARGE = "the rows do not fit the picture";

const screen = z
  .strictObject({
    ...planes,
    seconds: z.nullable(z.number().check(z.gte(MIN_SECONDS), z.lte(MAX_SECONDS))),
    transition: z.enum(TRANSITIONS),
  })
  .check(z.refine((stored) => rowsFit(stored, WHOLE_SCREEN), TOO_LARGE));

const stamp = z
  .strictObject({ ...planes, width: integerBetween(1, WIDTH), height: integerBetween(1, HEIGHT) })
  .check(z.refine((stored) => rowsFit(stored, stored), TOO_LARGE));

const header = z.object({
  format: z.literal(FORMAT_NAME),
  version: z.int().check(z.gte(1)),
  screens: z.optional(z.unknown()),
  stamps: z.optional(z.unknown()),
});

const body = z.strictObject({
  ...header.shape,
  screens: z.array(screen).check(z.minLength(1)),
  stamps: z.array(stamp),
  palette: z.pipe(
    z.array(z.unknown()).check(z.length(PALETTE_SLOTS)),
    z.array(z.strictObject({ code: integerBetween(0, 0xff), attributes: integerBetween(0, ALL_ATTRIBUTES) })),
  ),
  ownPattern: rows(/^[#.]{8}$/, 'eight "#" and "."').check(z.length(8)),
});

export type StoredDocument = z.infer<typeof body>;

const MAX_CAUSE_LENGTH = 120;

function parse<T>(schema: z.ZodMiniType<T>, json: unknown): T {
  const { localeError } = english();
  const result = schema.safeParse(json, {
    error: (issue) => (issue.input === undefined ? "it is missing" : localeError(issue)),
  });
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  // The message may quote the file.
  const cause = printable(message.slice(0, MAX_CAUSE_LENGTH));
  throw new InputError(`this KayPaint document is damaged at ${path.join(".") || "its top level"}: ${cause}`);
}

export function parseStored(json: unknown): StoredDocument {
  if (!z.object({ format: header.shape.format }).safeParse(json).success)
    throw new InputError(`this is JSON, but not a KayPaint document: it lacks "format": "${FORMAT_NAME}"`);
  const found = parse(header, json);
  if (found.version > FORMAT_VERSION) {
    throw new InputError(
      `a newer KayPaint wrote this (format version ${found.version}; this one reads up to ${FORMAT_VERSION}), so update KayPaint to open it`,
    );
  }
  for (const list of ["screens", "stamps"] as const) {
    const items = found[list];
    if (Array.isArray(items) && items.length > LIMITS[list])
      throw new InputError(`the document is over the limit of ${grouped(LIMITS[list])} ${list}`);
  }
  return parse(body, json);
}
