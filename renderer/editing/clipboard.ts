// The system clipboard. Other windows get the piece whole; other programs get its text or its picture.
import * as z from "zod/mini";
import type { NamedBytes } from "../../shared/base/bytes.js";
import { decodeDocument, encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import { planesOfText } from "../../shared/formats/text/from-text.js";
import { textOfPlanes } from "../../shared/formats/text/to-text.js";
import { DOTS_ACROSS, DOTS_DOWN, DOTS_PER_PIXEL, type Point } from "../../shared/machine/screen/geometry.js";
import { phosphorShades } from "../../shared/machine/screen/phosphor.js";
import { raster } from "../../shared/machine/screen/raster.js";
import { newDocument } from "../../shared/model/document/document.js";
import { flatten, type Planes } from "../../shared/model/document/planes.js";
import { caretOf } from "../store/activity.js";
import { settle, shown } from "../store/editor.js";
import { showInfo, warn } from "../store/notices.js";
import { fontOf, useSettings } from "../store/settings.js";
import { storeToolValues } from "../store/toolbox.js";
import { imageOfDots } from "../widgets/ImageView.js";
import { deleteSelection, pastePiece, selectedPieceToKeep } from "./selection.js";
import { typeText } from "./typing.js";

const [OWN_TYPE, TEXT_TYPE, PICTURE_TYPE] = ["web application/x-kaypaint", "text/plain", "image/png"];

/** The piece travels as the one stamp of a document, so that it is checked as any file is. */
const clipboardSchema = z.object({ at: z.object({ x: z.int(), y: z.int() }), document: z.string() });

/** For browsers whose clipboard refuses us, or takes no type of our own. */
let lastCopy: { piece: Planes; at: Point; text: string } | undefined;

function pictureOf(piece: Planes): Promise<Blob> {
  const dots = raster(flatten(piece), { font: fontOf() });
  const image = imageOfDots(
    { width: DOTS_ACROSS, height: DOTS_DOWN, dots },
    phosphorShades(useSettings.getState().phosphor),
  );
  const canvas = new OffscreenCanvas(piece.width * DOTS_PER_PIXEL, piece.height * DOTS_PER_PIXEL);
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas.convertToBlob();
}

export async function copy(): Promise<void> {
  const piece = selectedPieceToKeep();
  const { x, y } = shown().selection ?? { x: 0, y: 0 };
  const { at, text } = (lastCopy = { piece, at: { x, y }, text: textOfPlanes(piece) });
  const document = new TextDecoder().decode(encodeDocument(newDocument(undefined, [{ ...piece, name: "" }])));
  const parts = { [TEXT_TYPE]: new Blob([text], { type: TEXT_TYPE }), [PICTURE_TYPE]: pictureOf(piece) };
  const own = { [OWN_TYPE]: new Blob([JSON.stringify({ at, document })], { type: OWN_TYPE }) };
  await navigator.clipboard.write([new ClipboardItem({ ...parts, ...(ClipboardItem.supports(OWN_TYPE) && own) })]).then(
    () => showInfo(shown().selection ? "Copied." : "Copied the whole screen."),
    () => showInfo("Copied, for this window only: the system's clipboard refused it."),
  );
}

export async function cut(): Promise<void> {
  const copying = copy();
  deleteSelection();
  await copying;
  showInfo("Cut.");
}

export async function copyAsText(): Promise<void> {
  await navigator.clipboard.writeText(textOfPlanes(selectedPieceToKeep()));
  showInfo("Copied as Unicode text.");
}

function pasteText(text: string): void {
  if (lastCopy?.text === text) return pastePiece(lastCopy.piece, lastCopy.at);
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
  if (own) {
    const { at, document } = clipboardSchema.parse(JSON.parse(await own.text()));
    pastePiece(decodeDocument(new TextEncoder().encode(document)).stamps[0], at);
  } else if (text?.size) pasteText(await text.text());
  else if (picture)
    return importPicture({ name: "the pasted picture", bytes: new Uint8Array(await picture.arrayBuffer()) });
  else if (lastCopy) pastePiece(lastCopy.piece, lastCopy.at);
  else showInfo("There is nothing to paste.");
}
