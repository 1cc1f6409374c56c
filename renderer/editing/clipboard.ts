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
import { type ClipboardContents, writeClipboard, writeText } from "../platform/clipboard.js";
import { caretOf } from "../store/activity.js";
import { drawingOf, finishGesture, settle, shown } from "../store/editor.js";
import { showInfo, warn } from "../store/notices.js";
import { fontOf, useSettings } from "../store/settings.js";
import { storeToolValues } from "../store/toolbox.js";
import { imageOfDots } from "../widgets/ImageView.js";
import { deleteSelection, missesLayer, pastePiece, pieceToKeep, selectedBlock } from "./selection.js";
import { pasteTextInBox, typeText } from "./typing.js";

/** The piece travels as a document's stamp, so that it is checked as any file is. A second stamp is its shape. */
const clipboardSchema = z.object({ at: z.object({ x: z.int(), y: z.int() }), document: z.string() });

interface Copied {
  readonly piece: Piece;
  /** In the screen's pixels. */
  readonly at: Point;
}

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

async function writeAndSay(copied: Copied, done: string): Promise<void> {
  const { piece } = copied;
  const isWritten = await writeClipboard({ text: textOfPlanes(piece), own: encodeCopied(copied) }, pictureOf(piece));
  showInfo(isWritten ? `${done}.` : `${done}, for this window only: the system's clipboard refused it.`);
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
  if (!(await writeText(textOfPlanes(toCopy().piece)))) throw new Error("The system's clipboard refused the text.");
  showInfo("Copied as Unicode text.");
}

function pasteCopied({ piece, at }: Copied): void {
  pastePiece(piece, minus(at, shown().area));
}

function pasteText(text: string): void {
  if (pasteTextInBox(text)) return;
  if (caretOf(shown()) && /^[ -\u036f]*$/.test(text)) return typeText(text);
  const { planes, notices } = planesOfText(text);
  pastePiece(planes);
  warn(notices);
}

/** A picture from another program is handed to `importPicture`, which makes a layer of it. */
export async function paste(
  { own, text, picture }: ClipboardContents,
  seeThrough: boolean,
  importPicture: (file: NamedBytes) => Promise<void>,
): Promise<void> {
  settle();
  storeToolValues("select", { seeThrough });
  if (own) pasteCopied(decodeCopied(own));
  else if (text) pasteText(text);
  else if (picture)
    return importPicture({ name: "the pasted picture", bytes: new Uint8Array(await picture.arrayBuffer()) });
  else showInfo("There is nothing to paste.");
}
