// Brings a stored document of any version up to the present one.
import * as z from "zod/mini";
import { InputError } from "../../base/errors.js";
import { HEIGHT, WHOLE_SCREEN, WIDTH } from "../../machine/screen/geometry.js";
import { FIRST_LAYER_NAME } from "../../model/document/layer.js";
import { checkLimit } from "./limits.js";
import { parse, parseEach, rows } from "./parse.js";
import { rowsFit } from "./rows.js";
import {
  documentFields,
  FORMAT_NAME,
  FORMAT_VERSION,
  parseCurrentVersion,
  planeFields,
  ROWS_TOO_LARGE,
  screenFields,
  type StoredDocument,
} from "./schema.js";

const screenOfVersion1 = z
  .strictObject({ ...screenFields, ...planeFields, pixels: rows(/^[#.]*$/, '"#" and "."') })
  .check(z.refine((stored) => rowsFit(stored, WHOLE_SCREEN), ROWS_TOO_LARGE));

/** In version 1 each screen holds its own rows. They become its only layer. */
function upgradeVersion1(json: unknown): unknown {
  const found = parse(z.strictObject(documentFields), json);
  checkLimit(found.screens.length, "screens", "screens");
  const screens = parseEach(screenOfVersion1, found.screens, "screens");
  return {
    ...found,
    version: 2,
    screens: screens.map(({ name, seconds, transition }, index) => ({
      name,
      seconds,
      transition,
      layers: [{ layer: String(index), x: 0, y: 0, shown: true }],
    })),
    layers: screens.map(({ pixels, text, attributes }, index) => ({
      id: String(index),
      name: FIRST_LAYER_NAME,
      width: WIDTH,
      height: HEIGHT,
      locked: false,
      pixels,
      text,
      attributes,
    })),
  };
}

export function parseStored(json: unknown): StoredDocument {
  if (!z.object({ format: documentFields.format }).safeParse(json).success)
    throw new InputError(`this is JSON, but not a KayPaint document: it lacks "format": "${FORMAT_NAME}"`);
  const { version } = parse(z.object({ version: documentFields.version }), json);
  if (version > FORMAT_VERSION) {
    throw new InputError(
      `a newer KayPaint wrote this (format version ${version}; this one reads up to ${FORMAT_VERSION}), so update KayPaint to open it`,
    );
  }
  return parseCurrentVersion(version === 1 ? upgradeVersion1(json) : json);
}
