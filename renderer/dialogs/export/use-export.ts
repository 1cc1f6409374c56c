// What the dialogs that make a file from the document have in common.
import { useCallback, useMemo, useRef } from "react";
import {
  choiceOption,
  type GivenValues,
  isValidValue,
  type Options,
  type OptionValue,
  valuesOrDefaults,
} from "../../../shared/base/options.js";
import { targetOption } from "../../../shared/compiler/targets.js";
import { onlyScreen, writerNamed } from "../../../shared/formats/export.js";
import { WRITERS } from "../../../shared/formats/registry.js";
import { streamWriter } from "../../../shared/formats/stream/write.js";
import type { Writer, Written } from "../../../shared/formats/writer.js";
import type { Document, Drawing } from "../../../shared/model/document/document.js";
import { reachesOffScreen, showsOversizeLayer, wholeOption } from "../../../shared/model/document/whole.js";
import { proposedName } from "../../files/export.js";
import { shown, shownDocument } from "../../store/editor.js";
import { choicesIn, rememberChoices, useSettings } from "../../store/settings.js";
import { compileValuesOf, EXPORT_CHOICES } from "../../store/target.js";
import { allValid } from "../../widgets/Fields.js";
import { useChoices } from "../../widgets/use-choices.js";
import { runWithProgress, useProgress } from "../../worker/progress.js";
import { type Computed, useComputed, useStopOnClose, useStopWhenOvertaken } from "../../worker/use-computed.js";
import { firstFormat, typeWriterFor } from "./first-format.js";

export interface ExportForm {
  readonly fields: {
    readonly options: Options;
    readonly values: GivenValues;
    readonly onChange: (change: GivenValues) => void;
  };
  readonly writer: Writer;
  readonly values: GivenValues;
  /** The screens to export. */
  readonly document: Document;
  /** The file; or where each screen gets one, the current screen's. */
  readonly preview: Computed<Written>;
  /** The preview, or the files themselves, are being made. */
  readonly working: boolean;
  readonly ready: boolean;
  /** Remembers the choices, and keeps them as they are until the file has been dealt with. */
  readonly submit: (task: () => Promise<void>) => Promise<void>;
}

const RENUMBERED_NOTICE = "Those numbers count the selected screens only, from 1.";

export const CPM_WRITERS: readonly Writer[] = WRITERS.filter(({ forCpm }) => forCpm);

export function scopeOptions(initial: "one" | "all"): Options {
  const { document, index, selectedScreens } = shown();
  if (document.screens.length === 1) return {};
  const isPart = selectedScreens.length > 1 && selectedScreens.length < document.screens.length;
  const choices: Record<string, string> = {
    one: `Screen ${index + 1} only`,
    ...(isPart && { selected: `The ${selectedScreens.length} selected screens` }),
    all: `All ${document.screens.length} screens`,
  };
  return {
    screens: choiceOption({ label: "Screens", help: "Which screens to include", choices, initial }),
  };
}

/** The switch for the whole picture, where something lies off the screen. It starts on for an oversize picture. */
export function wholeOptions(drawings: readonly Drawing[]): Options {
  if (!drawings.some(reachesOffScreen)) return {};
  return { whole: { ...wholeOption, initial: drawings.some(showsOversizeLayer) } };
}

function writerOptions({ options }: Writer, { screens }: Document): Options {
  const others = Object.fromEntries(Object.entries(options).filter(([key]) => key !== "whole"));
  return "whole" in options ? { ...wholeOptions(screens), ...others } : options;
}

/** Which screens a format of one screen starts with. With "one file", it is given no choice. */
export type Scope = "current" | "all" | "one file";

function scopeOptionsFor({ holds }: Writer, scope: Scope): Options {
  if (holds === "document" || scope === "all") return scopeOptions("all");
  return scope === "current" ? scopeOptions("one") : {};
}

/** The screens that a choice from `scopeOptions` stands for. */
export function screensInScope(choice: OptionValue | undefined): Document {
  const { document, index, selectedScreens } = shown();
  if (choice === "selected") return { ...document, screens: selectedScreens.map((at) => document.screens[at]) };
  return choice === "all" ? document : onlyScreen(document, index);
}

/** The side panel shares the target, and is about the Kaypro, so another make of terminal is not remembered. */
function rememberExport(values: GivenValues): void {
  const target = isValidValue(targetOption, values.target) ? values.target : undefined;
  rememberChoices(EXPORT_CHOICES, { ...values, target, screens: undefined, whole: undefined, fileName: undefined });
}

/** It starts with the side panel's Kaypro target, and with the format last used unless it is given `first`. */
export function useExportForm(writers: readonly Writer[], scope: Scope, first?: Writer): ExportForm {
  const last = choicesIn(EXPORT_CHOICES)?.to;
  const [typed, onChange] = useChoices(EXPORT_CHOICES, {
    phosphor: useSettings.getState().phosphor,
    target: compileValuesOf().target,
    to: first?.id ?? firstFormat(last, scope === "all" ? streamWriter : typeWriterFor(shownDocument())),
    holding: firstFormat(choicesIn(EXPORT_CHOICES)?.holding, typeWriterFor(shownDocument())),
  });
  const inProgress = useProgress((progress) => progress !== null);
  useStopOnClose();
  const { options, writer, values, document, previewed } = useMemo(() => {
    const choices = Object.fromEntries(
      writers.map(({ id, label, extensions }) => [id, `${label} (.${extensions[0]})`]),
    );
    const to = choiceOption({ label: "Format", help: "The kind of file to make", choices, initial: writers[0].id });
    const chosen = writerNamed(valuesOrDefaults({ to }, typed).to);
    const scoped = scopeOptionsFor(chosen, scope);
    const one = onlyScreen(shownDocument(), shown().index);
    const taken = screensInScope(valuesOrDefaults(scoped, typed).screens);
    const all = { to, ...scoped, ...writerOptions(chosen, taken) };
    const valid: GivenValues = valuesOrDefaults(all, typed);
    return {
      options: all,
      writer: chosen,
      values: valid,
      document: taken,
      previewed: chosen.holds === "screen" ? one : taken,
    };
  }, [writers, scope, typed]);
  const job = useCallback(async () => {
    const written = await runWithProgress((jobs, onProgress) =>
      jobs.write(writer.id, previewed, values, proposedName(writer), onProgress),
    );
    const isRenumbered = values.screens === "selected" && written.notices.some((notice) => /screens? \d/i.test(notice));
    return isRenumbered ? { ...written, notices: [...written.notices, RENUMBERED_NOTICE] } : written;
  }, [writer, previewed, values]);
  const isSubmitting = useRef(false);
  const submit = async (task: () => Promise<void>): Promise<void> => {
    rememberExport(values);
    isSubmitting.current = true;
    await task().finally(() => (isSubmitting.current = false));
  };
  const preview = useComputed(job);
  useStopWhenOvertaken(job, previewed.screens.length > 1);
  return {
    fields: { options, values: typed, onChange: (change) => void (isSubmitting.current || onChange(change)) },
    writer,
    values,
    document,
    preview,
    working: !preview.current || inProgress,
    ready: allValid(options, typed) && !(preview.current && preview.error !== undefined),
    submit,
  };
}
