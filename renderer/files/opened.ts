// What becomes of a picture once it has been read.
import { counted } from "../../shared/base/wording.js";
import { kaypaintReader } from "../../shared/formats/kaypaint/kaypaint.js";
import type { Opened } from "../../shared/formats/open.js";
import type { ChosenFile } from "../../shared/platform/platform.js";
import { addScreens } from "../editing/screens.js";
import { addStamps } from "../editing/stamps.js";
import { isUnused } from "../store/editor.js";
import { showInfo, warn } from "../store/notices.js";
import { showDocument } from "./windows.js";

export type OpenHandler = (opened: Opened, file: ChosenFile) => void | Promise<void>;

/** The flags that say how to read a file. In the window, they are the fields of Open As. */
const READING_FLAG = /\(--(?:code-page|from|oversize)[^()]*\)/;

function noticesOf({ name, notices }: Opened): string[] {
  return notices.map((notice) => `${name}: ${notice.replace(READING_FLAG, "(File > Open As)")}`);
}

export const addToDocument: OpenHandler = (opened) => {
  const { screens, stamps } = opened.document;
  const onlyStamps = opened.reader !== kaypaintReader && stamps.length > 0;
  if (onlyStamps) addStamps(stamps);
  else addScreens(screens);
  showInfo(
    `Added ${onlyStamps ? counted(stamps.length, "stamp") : counted(screens.length, "screen")} from ${opened.name}.`,
  );
  warn(noticesOf(opened));
};

export const showOpened: OpenHandler = (opened, file) => {
  const { document, reader, name, stream = null } = opened;
  if (reader !== kaypaintReader && document.stamps.length > 0 && !isUnused()) return addToDocument(opened, file);
  // Save writes only to a document of our own that stands alone on disk, never over an old picture or an archive.
  const token = reader === kaypaintReader && name === file.name && kaypaintReader.recognises(file) ? file.token : null;
  return showDocument(document, { name, token, stream }, noticesOf(opened));
};
