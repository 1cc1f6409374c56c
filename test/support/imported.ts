// What a picture file shows once it is opened.
import { upTo } from "../../shared/base/numbers.js";
import { openFile, type OpenOptions } from "../../shared/formats/open.js";
import { looksLit, type Planes } from "../../shared/model/document/planes.js";

export const opened = (bytes: Uint8Array, options: OpenOptions = {}) => openFile({ name: "picture", bytes }, options);

/** "#" for each lit pixel, and "." for each dark one. */
export const rowsOfScreen = (planes: Planes) =>
  upTo(planes.height).map((y) =>
    upTo(planes.width)
      .map((x) => (looksLit(planes, x, y) ? "#" : "."))
      .join(""),
  );

export const shownBy = (bytes: Uint8Array, options: OpenOptions = {}) =>
  rowsOfScreen(opened(bytes, options).document.screens[0]);
