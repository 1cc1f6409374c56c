import { messageOf } from "../../../shared/base/errors.js";
import { extensionOf } from "../../../shared/base/file-names.js";
import { counted } from "../../../shared/base/wording.js";
import { kaypaintReader } from "../../../shared/formats/kaypaint/kaypaint.js";
import { examineFile, type Opened, type OpenOptions } from "../../../shared/formats/open.js";
import { READERS } from "../../../shared/formats/registry.js";
import { pictureFormatOf } from "../../../shared/generators/image-import/decode.js";
import type { ChosenFile, FileFilter } from "../../../shared/platform/platform.js";
import { CHART_EXTENSIONS, showChartDialog } from "../insert/ChartDialog.js";
import { chooseFromLibrary } from "./LibraryDialog.js";
import { askToTakeOffer } from "./OfferDialog.js";
import { askHowToOpen } from "./OpenAsDialog.js";
import { importPicture } from "../insert/PictureDialog.js";
import { addScreens } from "../../editing/screens.js";
import { addStamps } from "../../editing/stamps.js";
import { platform } from "../../platform/platform.js";
import { isUnused } from "../../store/document.js";
import { notify, tell, warn } from "../../store/notices.js";
import { showDocument } from "../../files/windows.js";

/** Old pictures go by all sorts of names, so all files are shown first. */
const FILTERS: readonly FileFilter[] = [
  { label: "All files", extensions: ["*"] },
  ...READERS.filter(({ extensions }) => extensions.length > 0).map(({ label, extensions }) => ({ label, extensions })),
];

/** What becomes of a picture once it has been read. */
type Taker = (opened: Opened, file: ChosenFile) => void | Promise<void>;

function noticesOf({ name, notices }: Opened): string[] {
  return notices.map((notice) => `${name}: ${notice}`);
}

export const addToDocument: Taker = (opened) => {
  const { screens, stamps } = opened.document;
  const onlyStamps = opened.reader !== kaypaintReader && stamps.length > 0;
  if (onlyStamps) addStamps(stamps);
  else addScreens(screens);
  tell(
    `Added ${onlyStamps ? counted(stamps.length, "stamp") : counted(screens.length, "screen")} from ${opened.name}.`,
  );
  warn(noticesOf(opened));
};

const show: Taker = (opened, file) => {
  const { document, reader, name, stream = null } = opened;
  if (reader !== kaypaintReader && document.stamps.length > 0 && !isUnused()) return addToDocument(opened, file);
  // Save writes only to a document of our own that stands alone on disk, never over an old picture or an archive.
  const token = reader === kaypaintReader && name === file.name && kaypaintReader.recognises(file) ? file.token : null;
  return showDocument(document, { name, token, stream }, noticesOf(opened));
};

/** Reads a file, asking whatever must be asked on the way. */
async function read(file: ChosenFile, options: OpenOptions, take: Taker): Promise<void> {
  const found = examineFile(file, options);
  const opened = "entries" in found ? await chooseFromLibrary(file, found, options) : found;
  if (!opened) return;
  if (opened === found && opened.offer !== undefined && options.from === undefined) {
    const accepted = await askToTakeOffer(opened, opened.offer);
    if (accepted !== false) return accepted && read(file, { from: opened.offer }, take);
  }
  await take(opened, file);
}

async function openAs(file: ChosenFile, take: Taker): Promise<void> {
  const options = await askHowToOpen(file);
  if (options) await read(file, options, take);
}

export async function openChosen(file: ChosenFile, take: Taker = show): Promise<void> {
  try {
    if (pictureFormatOf(file.bytes)) await importPicture(file);
    else if (CHART_EXTENSIONS.includes(extensionOf(file.name))) await showChartDialog(file);
    else await read(file, {}, take);
  } catch (error) {
    notify({ kind: "problem", text: messageOf(error), action: { label: "Open As…", run: () => openAs(file, take) } });
  }
}

export async function chooseAndOpen(title: string, take: Taker = show): Promise<void> {
  const file = await platform.chooseFile({ title, filters: FILTERS });
  if (file) await openChosen(file, take);
}

export async function chooseAndOpenAs(): Promise<void> {
  const file = await platform.chooseFile({ title: "Open As", filters: FILTERS });
  if (file) await openAs(file, show);
}
