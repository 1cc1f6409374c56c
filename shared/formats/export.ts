import type { NamedBytes } from "../base/bytes.js";
import { UsageError } from "../base/errors.js";
import { cpmNameProblem, extensionOf } from "../base/file-names.js";
import type { GivenValues } from "../base/options.js";
import { counted, grouped } from "../base/wording.js";
import type { Document } from "../model/document/document.js";
import { offScreenNotices } from "../model/document/whole.js";
import { kaypaintWriter } from "./kaypaint/kaypaint.js";
import { writeParts } from "./parts.js";
import { WRITERS } from "./registry.js";
import { movieWriter } from "./stream/movie.js";
import type { ProgressListener, Writer } from "./writer.js";

export interface Exported {
  /** One file, or a numbered one for each screen where the format holds only one. */
  readonly files: readonly NamedBytes[];
  /** Files that belong beside them, under fixed names. */
  readonly companions: readonly NamedBytes[];
  readonly notices: readonly string[];
}

function idsOf(writers: readonly Writer[]): string {
  return writers.map(({ id }) => id).join(", ");
}

export function writerNamed(id: string): Writer {
  const writer = WRITERS.find((candidate) => candidate.id === id.toLowerCase());
  if (!writer) throw new UsageError(`--to takes one of ${idsOf(WRITERS)}, not "${id}"`);
  return writer;
}

export function writerForFile(name: string): Writer {
  const candidates = WRITERS.filter(({ extensions }) => extensions.includes(extensionOf(name)));
  const writer = candidates.find(({ onlyByName }) => !onlyByName);
  if (!writer)
    throw new UsageError(
      `${name}: the name does not tell the format; add --to with one of ${idsOf(candidates.length > 0 ? candidates : WRITERS)}`,
    );
  return writer;
}

export function onlyScreen(document: Document, index: number): Document {
  return { ...document, screens: [document.screens[index]] };
}

export function cpmNameNotices(name: string): string[] {
  const problem = cpmNameProblem(name);
  return problem ? [`${problem}.`] : [];
}

/** Says so if the format leaves out picture that lies off the screen. */
export function leftOutNotices(writer: Writer, { screens }: Document, values: GivenValues): string[] {
  const offersWhole = "whole" in writer.options;
  const keepsAll = writer === kaypaintWriter || (offersWhole && values.whole === true);
  // In a movie, that is how things come on and go off.
  const isMoving = [writer.id, values.holding].includes(movieWriter.id) && screens.length > 1;
  return keepsAll || isMoving ? [] : offScreenNotices(screens, { offersWhole });
}

/** Says so if one screen's file for the Kaypro is larger than a picture on it was told to keep it. */
export function overLimitNotices(writer: Writer, { screens }: Document, size: number): string[] {
  if (!writer.forCpm || writer.addsToExisting || screens.length > 1) return [];
  const limits = (screens[0].layers ?? []).flatMap(({ layer: { recipe }, shown }) =>
    shown && recipe?.kind === "picture" && recipe.values.dither === "best" ? Number(recipe.values.maxBytes) : [],
  );
  const passed = limits.find((limit) => size > limit);
  if (passed === undefined) return [];
  return [
    `At ${counted(size, "byte")}, this is over the picture's limit of ${grouped(passed)}, which was for another format or target, or for the screen as it was then.`,
  ];
}

/** The files that hold a document in a writer's format. `existing` is for a writer that adds to a file. */
export function exportDocument(
  document: Document,
  name: string,
  values: GivenValues = {},
  writer: Writer = writerForFile(name),
  existing?: Uint8Array,
  onProgress?: ProgressListener,
): Exported {
  const results = writeParts(writer, document, values, name, existing, onProgress);
  const numbered = results.length > 1;
  return {
    files: results.map((result) => ({ name: result.name, bytes: result.bytes })),
    companions: results[0].companions ?? [],
    notices: [
      ...leftOutNotices(writer, document, values),
      ...overLimitNotices(writer, document, results[0].bytes.length),
      ...results.flatMap(({ notices }, index) =>
        notices.map((notice) => (numbered ? `Screen ${index + 1}: ${notice}` : notice)),
      ),
    ],
  };
}
