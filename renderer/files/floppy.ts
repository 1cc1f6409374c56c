import type { NamedBytes } from "../../shared/base/bytes.js";
import { namingFile } from "../../shared/base/errors.js";
import { someOf } from "../../shared/base/wording.js";
import type { FloppyFormat } from "../../shared/formats/floppy/disk.js";
import { addToFloppy, containerForName } from "../../shared/formats/floppy/floppy.js";
import { FLOPPY_WRITERS } from "../../shared/formats/floppy/write.js";
import type { ChosenFile } from "../../shared/platform/platform.js";
import { platform } from "../platform/platform.js";
import { showInfo, warn } from "../store/notices.js";
import { describeCompanions } from "./export.js";

const FILTER = { label: "Floppy image", extensions: FLOPPY_WRITERS.flatMap(({ extensions }) => extensions) };

export function chooseFloppy(): Promise<ChosenFile | null> {
  return platform.chooseFile({
    title: "Add to Floppy Image",
    filters: [FILTER, { label: "All files", extensions: ["*"] }],
  });
}

/** An image with no bytes yet. Files that would not fit on it are refused before any image is chosen. */
export async function chooseNewFloppy(files: readonly NamedBytes[], format: FloppyFormat): Promise<ChosenFile | null> {
  namingFile("The new floppy image", () => addToFloppy(new Uint8Array(), files, { format }));
  const file = await platform.chooseDestination({
    title: "New Floppy Image",
    name: "KAYPAINT.img",
    filter: FILTER,
    purpose: "export",
    // The extension chooses the kind of image.
    askForName: true,
  });
  return file && { ...file, bytes: new Uint8Array() };
}

/** Returns whether the image was written. */
export async function putOnFloppy(
  image: ChosenFile,
  files: readonly NamedBytes[],
  format?: FloppyFormat,
): Promise<boolean> {
  const { name } = image;
  const { bytes, companions, notices } = namingFile(name, () =>
    addToFloppy(image.bytes, files, { format, container: containerForName(name) }),
  );
  // A browser that cannot write back gives the changed image as a download.
  const token =
    image.token ??
    (await platform.chooseDestination({ title: "Save Floppy Image", name, filter: FILTER, purpose: "export" }))?.token;
  const beside = token !== undefined && (await platform.writeFiles({ token, parts: [bytes], companions }));
  if (!beside) return false;
  const place = image.token === null && !platform.desktop ? `a copy of ${name}, in your Downloads folder` : name;
  showInfo(`Put ${someOf(files.map((file) => file.name))} on ${place}.${describeCompanions(beside)}`);
  warn(notices);
  return true;
}
