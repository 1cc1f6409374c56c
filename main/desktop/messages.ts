// What each message from a window must look like before the main process acts on it.
import * as z from "zod/mini";
import { LIMITS } from "../../shared/base/limits.js";
import { gridOf } from "../../shared/machine/screen/cell-picture.js";
import { FONT_BYTES } from "../../shared/machine/screen/font.js";
import { CELLS } from "../../shared/machine/screen/geometry.js";
import { MAX_JOB_CELLS } from "../../shared/output/printing/pictures.js";
import { linkOptions } from "../../shared/output/serial/live/receiver.js";
import type { Channels } from "../../shared/platform/channels.js";
import { FIELD_ACTIONS } from "../../shared/platform/platform.js";
import { optionValuesSchema, settingsPatchSchema } from "../../shared/platform/settings.js";

export type ArgumentOf<Name extends keyof Channels> = Parameters<Channels[Name]>[0];

const nothing = z.undefined();
const text = z.string().check(z.maxLength(4096));
const token = z.uuid();
const bytes = z.instanceof(Uint8Array);
const filter = z.strictObject({ label: text, extensions: z.array(z.string().check(z.regex(/^(\*|\w{1,16})$/))) });

const menuEntry = z.union([
  z.strictObject({ kind: z.enum(["separator", "recentFiles"]) }),
  z.strictObject({
    kind: z.literal("command"),
    id: text,
    label: text,
    keys: z.nullable(text),
    enabled: z.boolean(),
    checked: z.nullable(z.boolean()),
    fieldAction: z.optional(z.enum(FIELD_ACTIONS)),
  }),
]);

const sized = (length: number): typeof bytes => bytes.check(z.refine((array) => array.length === length));
const offset = z.int().check(z.gte(-2 * LIMITS.layerOffset), z.lte(2 * LIMITS.layerOffset));
const side = z.int().check(z.gte(1), z.lte(LIMITS.wholeSide));
const area = z.strictObject({ x: offset, y: offset, width: side, height: side });
const cellPicture = z.strictObject({ codes: bytes, attributes: bytes, area: z.optional(area) }).check(
  z.refine((picture) => {
    const { columns, rows } = gridOf(picture);
    return picture.codes.length === columns * rows && picture.attributes.length === columns * rows;
  }),
);
const printJob = z.strictObject({
  screens: z.array(cellPicture).check(
    z.minLength(1),
    z.maxLength(LIMITS.screens),
    z.refine((screens) => screens.reduce((cells, { codes }) => cells + codes.length, 0) <= MAX_JOB_CELLS),
  ),
  printerId: text,
  values: optionValuesSchema,
  title: text,
  font: sized(FONT_BYTES),
});

/** The only file that may be written beside a chosen one without being chosen itself. */
const companion = z.strictObject({ name: z.literal("IMG.CFG"), bytes });

export const MESSAGES: { readonly [Name in keyof Channels]: z.ZodMiniType<ArgumentOf<Name>> } = {
  launch: nothing,
  chooseFile: z.strictObject({ title: text, filters: z.array(filter) }),
  chooseDestination: z.strictObject({
    title: text,
    name: text,
    filter,
    purpose: z.enum(["save", "export", "numbered"]),
    askForName: z.optional(z.boolean()),
  }),
  claimDocument: token,
  saveDocument: z.strictObject({ token, bytes }),
  writeFiles: z.strictObject({
    token,
    parts: z.array(bytes).check(z.minLength(1), z.maxLength(LIMITS.screens)),
    companions: z.array(companion),
  }),
  setDocumentStatus: z.strictObject({ name: text, token: z.nullable(token), unsaved: z.boolean() }),
  keepForRecovery: z.nullable(z.strictObject({ name: text, document: bytes })),
  changeSettings: settingsPatchSchema as z.ZodMiniType<ArgumentOf<"changeSettings">>,
  openWindow: z.nullable(
    z.strictObject({
      name: text,
      document: bytes,
      token: z.nullable(token),
      stream: z.nullable(bytes),
      unsaved: z.boolean(),
      notices: z.array(z.string()),
    }),
  ),
  answerClose: z.boolean(),
  quit: nothing,
  setMenus: z.array(z.strictObject({ label: text, entries: z.array(menuEntry) })),
  editField: z.enum(FIELD_ACTIONS),
  readCopiedFiles: nothing,
  recentFiles: nothing,
  openRecent: token,
  setFullScreen: z.boolean(),
  printout: printJob,
  printOnSystem: printJob,
  listPorts: nothing,
  sendToPort: z.strictObject({ port: text, file: z.strictObject({ name: text, bytes }), values: optionValuesSchema }),
  stopSending: nothing,
  startLink: z.strictObject({ port: text.check(z.minLength(1)), baud: z.enum(Object.keys(linkOptions.baud.choices)) }),
  showOnLink: z.strictObject({ codes: sized(CELLS), attributes: sized(CELLS) }),
  stopLink: nothing,
  reservePort: z.nullable(text),
  claimDropped: z.strictObject({ path: text, bytes }),
};
