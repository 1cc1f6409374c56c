// The system clipboard. Other windows get the piece whole; other programs get its text or its picture.
import * as z from "zod/mini";
import type { NamedBytes } from "../../shared/base/bytes.js";
import { decodeDocument, encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import { planesOfText } from "../../shared/formats/text/from-text.js";
import { textOfPlanes } from "../../shared/formats/text/to-text.js";
import type { Point } from "../../shared/machine/screen/geometry.js";
import { phosphorShades } from "../../shared/machine/screen/phosphor.js";
import { dotsSizeOf, raster } from "../../shared/machine/screen/raster.js";
import { boundsOf, minus, ORIGIN, plus } from "../../shared/machine/screen/rectangles.js";
import { newDocument } from "../../shared/model/document/document.js";
import { blankPlanes, flattenCells, type Planes, withoutDark } from "../../shared/model/document/planes.js";
import type { Piece } from "../../shared/model/drawing/pieces.js";
import { caretOf } from "../store/activity.js";
import { drawingOf, finishGesture, settle, shown } from "../store/editor.js";
import { showInfo, warn } from "../store/notices.js";
import { fontOf, useSettings } from "../store/settings.js";
import { storeToolValues } from "../store/toolbox.js";
import { imageOfDots } from "../widgets/ImageView.js";
import { deleteSelection, missesLayer, pastePiece, pieceToKeep, selectedBlock } from "./selection.js";
import { pasteTextInBox, typeText } from "./typing.js";

const [OWN_TYPE, TEXT_TYPE, PICTURE_TYPE] = ["web application/x-kaypaint", "text/plain", "image/png"];

/** The piece travels as a document's stamp, so that it is checked as any file is. A second stamp is its shape. */
const clipboardSchema = z.object({ at: z.object({ x: z.int(), y: z.int() }), document: z.string() });

interface Copied {
  readonly piece: Piece;
  /** In the screen's pixels. */
  readonly at: Point;
}

/** For browsers whose clipboard refuses us, or takes no type of our own. */
let lastCopy: (Copied & { text: string }) | undefined;

function pictureOf(piece: Planes): Promise<Blob> {
  const picture = { ...flattenCells(piece), area: boundsOf(piece) };
  const size = dotsSizeOf(picture);
  const dots = raster(picture, { font: fontOf() });
  const canvas = new OffscreenCanvas(size.width, size.height);
  const image = imageOfDots({ ...size, dots }, phosphorShades(useSettings.getState().phosphor));
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas.convertToBlob();
}

/** The selected part of the current layer, or with no selection the screen as all its layers make it. */
function toCopy(): Copied {
  const { selection, area } = finishGesture();
  if (!selection) return { piece: withoutDark(drawingOf()), at: ORIGIN };
  const { piece, at } = selectedBlock();
  return { piece: pieceToKeep(piece), at: plus(at, area) };
}

function encodeCopied({ piece, at }: Copied): string {
  const parts = piece.mask ? [piece, { ...blankPlanes(piece), patterns: piece.mask }] : [piece];
  const stamps = parts.map((planes) => ({ ...planes, name: "" }));
  return JSON.stringify({ at, document: new TextDecoder().decode(encodeDocument(newDocument(undefined, stamps))) });
}

function decodeCopied(text: string): Copied {
  const { at, document } = clipboardSchema.parse(JSON.parse(text));
  const { stamps } = decodeDocument(new TextEncoder().encode(document));
  return { piece: { ...stamps[0], mask: stamps.at(1)?.patterns }, at };
}

/** False if the system's clipboard refuses it. */
async function write(copied: Copied): Promise<boolean> {
  const { piece, text } = (lastCopy = { ...copied, text: textOfPlanes(copied.piece) });
  const parts = { [TEXT_TYPE]: new Blob([text], { type: TEXT_TYPE }), [PICTURE_TYPE]: pictureOf(piece) };
  const own = { [OWN_TYPE]: new Blob([encodeCopied(copied)], { type: OWN_TYPE }) };
  return navigator.clipboard
    .write([new ClipboardItem({ ...parts, ...(ClipboardItem.supports(OWN_TYPE) && own) })])
    .then(
      () => true,
      () => false,
    );
}

async function writeAndSay(copied: Copied, done: string): Promise<void> {
  showInfo((await write(copied)) ? `${done}.` : `${done}, for this window only: the system's clipboard refused it.`);
}

export async function copy(): Promise<void> {
  const copied = toCopy();
  if (!shown().selection) await writeAndSay(copied, "Copied the whole screen");
  else if (!missesLayer(copied.piece)) await writeAndSay(copied, "Copied");
}

export async function cut(): Promise<void> {
  const copied = toCopy();
  if (deleteSelection()) await writeAndSay(copied, "Cut");
}

export async function copyAsText(): Promise<void> {
  await navigator.clipboard.writeText(textOfPlanes(toCopy().piece));
  showInfo("Copied as Unicode text.");
}

function pasteCopied({ piece, at }: Copied): void {
  pastePiece(piece, minus(at, shown().area));
}

function pasteText(text: string): void {
  if (lastCopy?.text === text) return pasteCopied(lastCopy);
  if (pasteTextInBox(text)) return;
  if (caretOf(shown()) && /^[ -\u036f]*$/.test(text)) return typeText(text);
  const { planes, notices } = planesOfText(text);
  pastePiece(planes);
  warn(notices);
}

/** A picture from another program is handed to `importPicture`, which makes a layer of it. */
export async function paste(seeThrough: boolean, importPicture: (file: NamedBytes) => Promise<void>): Promise<void> {
  const [item] = await navigator.clipboard.read().catch(() => []);
  const part = (type: string): Promise<Blob> | undefined =>
    item?.types.includes(type) ? item.getType(type) : undefined;
  const [own, text, picture] = await Promise.all([OWN_TYPE, TEXT_TYPE, PICTURE_TYPE].map(async (type) => part(type)));
  settle();
  storeToolValues("select", { seeThrough });
  if (own) pasteCopied(decodeCopied(await own.text()));
  else if (text?.size) pasteText(await text.text());
  else if (picture)
    return importPicture({ name: "the pasted picture", bytes: new Uint8Array(await picture.arrayBuffer()) });
  else if (lastCopy) pasteCopied(lastCopy);
  else showInfo("There is nothing to paste.");
}
