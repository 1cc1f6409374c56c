import type { NamedBytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { extensionOf, proposeCpmName } from "../../base/file-names.js";
import { choiceOption, type GivenValues, type Options, resolveOptions, textOption } from "../../base/options.js";
import { counted, someOf } from "../../base/wording.js";
import type { Document } from "../../model/document/document.js";
import { writeParts } from "../parts.js";
import { comWriter } from "../player/write.js";
import { movieWriter } from "../stream/movie.js";
import { streamWriter } from "../stream/write.js";
import { defineWriter, type ProgressListener, type Writer, type Written } from "../writer.js";
import { DIRECTORY_ENTRIES } from "./cpm-directory.js";
import { floppyFormatOption } from "./disk.js";
import { addToFloppy, type Container } from "./floppy.js";
import { HFE_IMAGE, IMAGE_DISK, RAW_IMAGE } from "./read.js";

/** The kinds of file that can be put on the disk. */
const FILE_WRITERS: readonly Writer[] = [streamWriter, movieWriter, comWriter];

const holding = choiceOption({
  label: "File type",
  help: "How the picture is stored on the disk: as a file for CP/M's TYPE (stream), as one that plays all the screens (movie), or as a program (com)",
  choices: Object.fromEntries(FILE_WRITERS.map(({ id, label }) => [id, label])),
  initial: streamWriter.id,
});

const fileName = textOption({
  label: "Name on the disk",
  help: "The file's CP/M name, such as HOUSE.TXT; without one it is named after the disk image",
  maxLength: "FILENAME.EXT".length,
  initial: "",
});

/** Those formats' own options, each shown only while a format that has it is chosen. */
const fileOptions: Options = Object.fromEntries(
  FILE_WRITERS.flatMap(({ options }) => Object.keys(options)).map((key) => {
    const owners = FILE_WRITERS.filter(({ options }) => key in options);
    const option = owners[0].options[key];
    // A shared option drops its own conditions, unless they apply to all of the formats.
    const applies = Object.keys(option.when ?? {}).every((other) => owners.every(({ options }) => other in options));
    return [key, { ...option, when: { holding: owners.map(({ id }) => id), ...(applies && option.when) } }];
  }),
);

/** A name that the user gave is never altered, so one that is not 8.3 is refused when it is put on the disk. */
function nameOnDisk(given: string, imageName: string, extension: string): string {
  if (!given) return proposeCpmName(imageName, extension);
  return (extensionOf(given) ? given : `${given}.${extension}`).toUpperCase();
}

/** The document as files to put on a disk. */
function filesForFloppy(
  document: Document,
  name: string,
  values: GivenValues,
  onProgress: ProgressListener | undefined,
): { files: NamedBytes[]; notices: string[] } {
  const chosen = resolveOptions({ holding, fileName }, values);
  const [writer] = FILE_WRITERS.filter(({ id }) => id === chosen.holding);
  const { length } = document.screens;
  if (writer.holds === "screen" && length > DIRECTORY_ENTRIES)
    throw new InputError(`a disk's directory holds ${DIRECTORY_ENTRIES} files, not ${counted(length, "screen")}`);
  const cpmName = nameOnDisk(chosen.fileName, name, writer.extensions[0]);
  const results = writeParts(writer, document, values, cpmName, undefined, onProgress);
  return {
    files: results.map((result) => ({ name: result.name, bytes: result.bytes })),
    notices: results.flatMap((result) => result.notices.map((notice) => `${result.name}: ${notice}`)),
  };
}

function floppyWriter(container: Container, described: Pick<Writer, "id" | "label" | "extensions" | "help">): Writer {
  return defineWriter({
    ...described,
    holds: "document",
    forCpm: false,
    addsToExisting: true,
    options: { format: floppyFormatOption, holding, fileName, ...fileOptions },
    write(document, values, name, existing, onProgress): Written {
      const { files, notices } = filesForFloppy(document, name, values, onProgress);
      // An existing image of the other kind is worth a notice only where the user chose a kind.
      const format = values.format === floppyFormatOption.initial ? undefined : values.format;
      const image = addToFloppy(existing, files, { format, container });
      const added = `The image keeps its other files, and now has ${someOf(files.map((file) => file.name))} too.`;
      return { ...image, notices: [...(existing?.length ? [added] : []), ...image.notices, ...notices] };
    },
  });
}

export const imgWriter = floppyWriter("img", {
  ...RAW_IMAGE,
  help: "A disk for a Gotek, a Greaseweazle or an emulator. A file named IMG.CFG comes with it: copy that to a Gotek's USB stick too, as it tells FlashFloppy the Kaypro's sector layout",
});
export const imdWriter = floppyWriter("imd", {
  ...IMAGE_DISK,
  help: "A disk for ImageDisk, a Greaseweazle or MAME. A Gotek cannot read it, and needs an HFE or a raw image",
});
export const hfeWriter = floppyWriter("hfe", {
  ...HFE_IMAGE,
  help: "A disk for a Gotek or an HxC: copy this one file to the USB stick. A Greaseweazle can write it too",
});

export const FLOPPY_WRITERS: readonly Writer[] = [imgWriter, imdWriter, hfeWriter];
