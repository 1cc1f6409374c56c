// Commands in words, for the stream inspector.
import { hexByte, latin1Text } from "../../base/bytes.js";
import { counted } from "../../base/wording.js";
import { FIRST_BLOCK, SPACE } from "../screen/cell.js";
import type { Point } from "../screen/geometry.js";
import * as codes from "./codes.js";
import type { Command } from "./parser.js";

export interface Wording {
  /** The bytes as a manual names them: "ESC L", "LF", "text". */
  readonly code: string;
  readonly meaning: string;
}

const CONTROLS: Readonly<Record<number, Wording>> = {
  [codes.NUL]: { code: "NUL", meaning: "nothing" },
  [codes.BELL]: { code: "BEL", meaning: "beep" },
  [codes.LEFT]: { code: "BS", meaning: "left" },
  [codes.DOWN]: { code: "LF", meaning: "down" },
  [codes.UP]: { code: "VT", meaning: "up" },
  [codes.RIGHT]: { code: "FF", meaning: "right" },
  [codes.RETURN]: { code: "CR", meaning: "to column 0" },
  [codes.ERASE_SCREEN_END]: { code: "ETB", meaning: "erase to the end of the screen" },
  [codes.ERASE_ROW_END]: { code: "CAN", meaning: "erase to the end of the row" },
  [codes.HOME]: { code: "RS", meaning: "home" },
};

export const END_OF_FILE_WORDING: Wording = { code: "SUB", meaning: "end of the file" };

const MODE_MEANINGS: Readonly<Partial<Record<codes.Mode, readonly [off: string, on: string]>>> = {
  cursor: ["hide the cursor", "show the cursor"],
  video: ["video mode off", "video mode on"],
  bookmark: ["back to the remembered place", "remember the cursor's place"],
  preserve: ["let the status line scroll", "preserve the status line"],
};

function isText(byte: number): boolean {
  return byte >= SPACE && byte < codes.DEL;
}

function nameOfByte(byte: number): string {
  return byte === SPACE ? "space" : isText(byte) ? String.fromCharCode(byte) : `${hexByte(byte)}h`;
}

function nameOfPoint({ x, y }: Point): string {
  return `${x},${y}`;
}

/** Printed bytes of one sort are listed as one step. */
export function kindOfPrint(byte: number): "tab" | "text" | "blocks" | "glyphs" {
  return byte === codes.TAB ? "tab" : isText(byte) ? "text" : byte >= FIRST_BLOCK ? "blocks" : "glyphs";
}

function describePrinting(bytes: Uint8Array, cells: number): Wording {
  const kind = kindOfPrint(bytes[0]);
  if (kind === "tab") return { code: "TAB", meaning: counted(cells, "space") };
  if (kind === "text") return { code: kind, meaning: `"${latin1Text(bytes)}"` };
  const listed = Array.from(bytes, hexByte).join(" ");
  return { code: kind, meaning: `${counted(cells, kind === "blocks" ? "block" : "glyph")}: ${listed}` };
}

function meaningOfSequence(command: Exclude<Command, { kind: "print" | "control" }>): string {
  switch (command.kind) {
    case "move":
      return `move to row ${command.row}, column ${command.column}`;
    case "mode":
      return MODE_MEANINGS[command.mode]?.[Number(command.on)] ?? `${command.mode} ${command.on ? "on" : "off"}`;
    case "pixel":
      return `${command.lit ? "pixel" : "clear pixel"} ${nameOfPoint(command.at)}`;
    case "line":
      return `${command.lit ? "line" : "clear line"} ${nameOfPoint(command.from)} to ${nameOfPoint(command.to)}`;
    case "insertRow":
      return "insert a row";
    case "deleteRow":
      return "delete the row";
    case "unknown":
      return "ignored by the Kaypro";
  }
}

/** `bytes` are the file's own, and `cellsPrinted` what they printed. A sequence that is cut short has no command. */
export function describeStep(command: Command | undefined, bytes: Uint8Array, cellsPrinted: number): Wording {
  if (command?.kind === "print") return describePrinting(bytes, cellsPrinted);
  if (command?.kind === "control") return CONTROLS[command.code];
  const named = Array.from(bytes.subarray(1, command?.kind === "mode" ? 3 : 2), nameOfByte);
  return { code: ["ESC", ...named].join(" "), meaning: command ? meaningOfSequence(command) : "cut short" };
}
