// Opening a file of any kind, with the questions that may come up on the way.
import { messageOf } from "../../../shared/base/errors.js";
import { extensionOf } from "../../../shared/base/file-names.js";
import { examineFile, type OpenOptions } from "../../../shared/formats/open.js";
import { loadDecoders, prepareToOpen } from "../../../shared/formats/prepare.js";
import { recogniseContainer } from "../../../shared/formats/recognise.js";
import { READERS } from "../../../shared/formats/registry.js";
import { pictureFormatOf } from "../../../shared/generators/image-import/decode.js";
import type { ChosenFile, FileFilter } from "../../../shared/platform/platform.js";
import { type OpenHandler, showOpened } from "../../files/opened.js";
import { platform } from "../../platform/platform.js";
import { notify } from "../../store/notices.js";
import { CHART_EXTENSIONS, importChart } from "../insert/charts.js";
import { importPicture } from "../insert/pictures.js";
import { chooseFromLibrary } from "./LibraryDialog.js";
import { askToTakeOffer } from "./OfferDialog.js";
import { askHowToOpen, QUICKLY } from "./OpenAsDialog.js";

/** Old pictures go by all sorts of names, so all files are shown first. */
const FILTERS: readonly FileFilter[] = [
  { label: "All files", extensions: ["*"] },
  ...READERS.filter(({ extensions }) => extensions.length > 0).map(({ label, extensions }) => ({ label, extensions })),
];

/** Reads a file, asking whatever must be asked on the way. */
async function read(file: ChosenFile, given: OpenOptions, handle: OpenHandler): Promise<void> {
  const options = { ...given, ...QUICKLY };
  await prepareToOpen(file, options);
  const found = examineFile(file, options);
  const opened = "entries" in found ? await chooseFromLibrary(file, found, options) : found;
  if (!opened) return;
  if (opened === found && opened.offer !== undefined && options.from === undefined) {
    const accepted = await askToTakeOffer(opened, opened.offer);
    if (accepted !== false) return accepted && read(file, { from: opened.offer }, handle);
  }
  await handle(opened, file);
}

async function openAs(file: ChosenFile, handle: OpenHandler): Promise<void> {
  await loadDecoders();
  const options = await askHowToOpen(file);
  if (options) await read(file, options, handle);
}

export async function openChosen(file: ChosenFile, handle: OpenHandler = showOpened): Promise<void> {
  try {
    if (pictureFormatOf(file.bytes) && !recogniseContainer(file)) await importPicture(file);
    else if (CHART_EXTENSIONS.includes(extensionOf(file.name))) importChart(file);
    else await read(file, {}, handle);
  } catch (error) {
    notify({ kind: "problem", text: messageOf(error), action: { label: "Open As…", run: () => openAs(file, handle) } });
  }
}

export async function chooseAndOpen(title: string, handle: OpenHandler = showOpened): Promise<void> {
  const file = await platform.chooseFile({ title, filters: FILTERS });
  if (file) await openChosen(file, handle);
}

export async function chooseAndOpenAs(): Promise<void> {
  const file = await platform.chooseFile({ title: "Open As", filters: FILTERS });
  if (file) await openAs(file, showOpened);
}
