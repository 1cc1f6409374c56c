// What the user must do at the Kaypro's end of the cable.
import { extensionOf, nameOnKaypro, stemOf } from "../../base/file-names.js";
import { FIRST_BLOCK } from "../../machine/screen/cell.js";
import { END_OF_FILE } from "../../machine/terminal/codes.js";
import { typedPart } from "../../machine/terminal/cpm.js";
import { linkSteps } from "./live/receiver.js";
import { isHexFile, PIP_BUFFER_BYTES } from "./one-way.js";
import { KAYPRO_SPEEDS, type Protocol } from "./send.js";

const MENU_LETTERS = "ABCDEFGH";
/** LOAD always makes a .COM, so other files use this name until renamed, and cannot overwrite a program. */
const TEMPORARY_STEM = "KAYPAINT";
/** PIP falls behind above this. */
const MAX_PIP_BAUD = 4800;

/** What the SET command of each modem program offers. */
const SET_SPEEDS = { IMP: [300, 1200, 2400, 9600, 19200], MDM740: [300, 600, 1200, 9600] };

function isKayproSpeed(baud: number | string): boolean {
  return KAYPRO_SPEEDS.includes(String(baud));
}

function emulatorSpeedStep(baud: number | string): string {
  return `Set the receiver to ${baud} baud; a Kaypro's top speed is ${KAYPRO_SPEEDS.at(-1)}.`;
}

function modemSpeedSteps(baud: number | string): string[] {
  if (!isKayproSpeed(baud)) return [emulatorSpeedStep(baud)];
  const programs = Object.entries(SET_SPEEDS);
  const able = programs.filter(([, speeds]) => speeds.includes(Number(baud))).map(([name]) => name);
  const unable = programs.map(([name]) => name).filter((name) => !able.includes(name));
  const ways = [
    able.length > 0 && `In ${able.join(" or ")}, type SET and then ${baud}.`,
    `In MEX, type SET BAUD ${baud}.`,
    unable.length > 0 && `${unable.join(" and ")} cannot use this speed.`,
    "MOD7 runs only at 300, and MDM1200 only at 1200.",
  ];
  return [
    `Start the modem program, and then set ${baud} baud in it: most choose their own speed, whatever BAUDM chose.`,
    ways.filter((way) => way !== false).join(" "),
  ];
}

function pipSteps(target: string, baud: number | string): string[] {
  const letter = MENU_LETTERS[KAYPRO_SPEEDS.indexOf(String(baud))];
  return [
    "Plug the cable into the Kaypro's serial printer port, which PIP calls RDR: (the reader). With TurboROM, use the serial data port instead, and BAUDM in place of BAUDP.",
    isKayproSpeed(baud) ? `For ${baud} baud, type BAUDP and press ${letter}.` : emulatorSpeedStep(baud),
    `Before sending, type this and wait for the disk to stop: PIP ${target}`,
  ];
}

/** The steps in order. A command to type comes last in its step, after a colon. */
export function whatToType(protocol: Protocol, fileName: string, baud: number | string): string[] {
  const name = nameOnKaypro(fileName);
  if (protocol === "link") return linkSteps(baud);
  if (protocol === "raw") return pipSteps(`${name}=RDR:`, baud);
  if (protocol === "xmodem")
    return [
      "Plug the cable into the Kaypro's serial data port.",
      ...modemSpeedSteps(baud),
      `Start an XMODEM download. In MDM7, IMP or MEX, type: R ${name}`,
    ];
  const isProgram = isHexFile(name) || extensionOf(name) === "com";
  const stem = isProgram ? stemOf(name) : TEMPORARY_STEM;
  return [
    ...pipSteps(`${stem}.HEX=RDR:[B]`, baud),
    `When the prompt is back, type: LOAD ${stem}`,
    ...(isProgram ? [] : [`Then type: REN ${name}=${TEMPORARY_STEM}.COM`]),
  ];
}

/** Why PIP would not receive these bytes intact if they were sent raw. None of it matters to a printer. */
export function rawWarnings(bytes: Uint8Array, baud: number | string): string[] {
  const text = typedPart(bytes);
  const problems = [
    text.some((byte) => byte >= FIRST_BLOCK) && "it clears bit 7, which pixels and programs need",
    bytes.subarray(text.length).some((byte) => byte !== END_OF_FILE) && "it stops at the first 1Ah (Ctrl-Z)",
    text.length === bytes.length && "it waits for a closing 1Ah (Ctrl-Z), and the file has none",
    text.length > PIP_BUFFER_BYTES && "it may miss bytes while it writes to disk",
    Number(baud) > MAX_PIP_BAUD && `it may miss bytes above ${MAX_PIP_BAUD} baud`,
  ].filter((problem) => problem !== false);
  return problems.length > 0 ? [`If PIP is to receive this, use hex or XMODEM instead: ${problems.join("; ")}.`] : [];
}
