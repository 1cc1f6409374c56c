// All that the editor can ask of the world outside its window. The preload implements it, and so does a browser.
import type { NamedBytes } from "../base/bytes.js";
import { InputError } from "../base/errors.js";
import type { GivenValues } from "../base/options.js";
import type { CellPicture } from "../machine/screen/cell-picture.js";
import type { Font } from "../machine/screen/font.js";
import type { Screen } from "../machine/screen/screen.js";
import type { Printout } from "../output/printing/printer.js";
import type { PortChoice, Progress } from "../output/serial/line.js";
import type { LinkState } from "../output/serial/live/mirror.js";
import type { Settings } from "./settings.js";

/** A file that the user chose. The token stands for its path, which the window never learns. */
export interface FileHandle {
  readonly token: string;
  readonly name: string;
}

export interface Destination extends FileHandle {
  /** Set where a browser will download it, and so replaces no file. */
  readonly isDownload?: boolean;
}

/** A browser drops some of a longer run of downloads, so more files than this come as one ZIP. */
export const MAX_DOWNLOADS = 8;

export interface ChosenFile extends NamedBytes {
  /** Null where the file cannot be written back. */
  readonly token: string | null;
}

export interface CopiedFiles {
  readonly files: readonly ChosenFile[];
  /** Why the others could not be read. */
  readonly problems: readonly string[];
}

export interface FileFilter {
  readonly label: string;
  readonly extensions: readonly string[];
}

export interface DestinationRequest {
  readonly title: string;
  readonly name: string;
  readonly filter: FileFilter;
  /** With "numbered", the name is only the pattern for several files. */
  readonly purpose: "save" | "export" | "numbered";
  /** A browser with no file picker downloads under the proposed name, unless this is set. */
  readonly askForName?: boolean | undefined;
}

/** Why a file that is open in a window is not written over. */
export function openDocumentError(name: string, where: "this" | "another"): InputError {
  return new InputError(`${name} is open in ${where} window, and would be lost. Choose another name`);
}

/** A document on its way to a window of its own. */
export interface DocumentTransfer {
  readonly name: string;
  /** As a .kaypaint file holds it. */
  readonly document: Uint8Array;
  /** The .kaypaint file that Save writes to. */
  readonly token: string | null;
  readonly stream: Uint8Array | null;
  readonly unsaved: boolean;
  readonly notices: readonly string[];
}

export type UnsavedWork = Pick<DocumentTransfer, "name" | "document">;

export const RECOVERED_NOTICE = "This is unsaved work, recovered after KayPaint stopped unexpectedly.";

export interface LinkSettings {
  readonly port: string;
  readonly baud: string;
}

/** "paused" lasts while the link's port is needed for something else. */
export type ReportedLinkState = LinkState | "paused";

/** With "exists", the Kaypro has a file of that name, which was left as it was. */
export type SendOutcome =
  { readonly kind: "sent"; readonly notices: readonly string[] } | { readonly kind: "stopped" | "exists" };

export interface Launch {
  readonly settings: Settings;
  readonly file: ChosenFile | null;
  readonly transfer: DocumentTransfer | null;
  /** Whether this window is the one that the program began with. */
  readonly first: boolean;
  readonly problems: readonly string[];
  /** The live link of the window that this one's file was opened from, which it takes over. */
  readonly link?: LinkSettings | undefined;
}

export type MenuEntry =
  | { readonly kind: "separator" | "recentFiles" }
  | {
      readonly kind: "command";
      readonly id: string;
      readonly label: string;
      readonly keys: string | null;
      readonly enabled: boolean;
      readonly checked: boolean | null;
      /** On a Mac, set while the command belongs to the text that has the focus. */
      readonly fieldAction?: FieldAction | undefined;
    };

export interface Menu {
  readonly label: string;
  readonly entries: readonly MenuEntry[];
}

export interface PrintJob {
  readonly screens: readonly CellPicture[];
  readonly printerId: string;
  /** For the layout's options and the printer's own. */
  readonly values: GivenValues;
  readonly title: string;
  readonly font: Font;
}

export const FIELD_ACTIONS = ["undo", "redo", "cut", "copy", "paste", "selectAll"] as const;
export type FieldAction = (typeof FIELD_ACTIONS)[number];

/** Each takes at most one argument, which crosses to the main process and is checked there. Null means "cancelled". */
export interface Requests {
  launch(): Promise<Launch>;
  chooseFile(request: { title: string; filters: readonly FileFilter[] }): Promise<ChosenFile | null>;
  /** A browser's picker empties the file that is picked, so whatever may fail should be done first. */
  chooseDestination(request: DestinationRequest): Promise<Destination | null>;
  /** Makes the file this window's document. False when it is open already, and then that window comes forward. */
  claimDocument(token: string): Promise<boolean>;
  /** Fails for a file that is open in another window. False when the user thought better of it. */
  saveDocument(request: { token: string; bytes: Uint8Array }): Promise<boolean>;
  /**
   * One part goes to the file itself, several to numbered files beside it. Fails for a document that is open in any
   * window. Returns the names of the companions that were written too.
   */
  writeFiles(request: {
    token: string;
    parts: readonly Uint8Array[];
    companions: readonly NamedBytes[];
  }): Promise<readonly string[] | null>;
  setDocumentStatus(status: { name: string; token: string | null; unsaved: boolean }): Promise<void>;
  /** Keeps unsaved work where a crash cannot reach it; null drops the copy. */
  keepForRecovery(work: UnsavedWork | null): Promise<void>;
  changeSettings(patch: Partial<Settings>): Promise<void>;
  setFullScreen(on: boolean): Promise<void>;
  /** A PDF, or the bytes for a period printer. */
  printout(job: PrintJob): Promise<Printout>;
}

/** What only the desktop app can do. */
export interface DesktopRequests {
  openWindow(transfer: DocumentTransfer | null): Promise<void>;
  /** Closes this window, unsaved or not, or keeps it open. */
  answerClose(close: boolean): Promise<void>;
  quit(): Promise<void>;
  setMenus(menus: readonly Menu[]): Promise<void>;
  editField(action: FieldAction): Promise<void>;
  /** The files whose addresses are on the clipboard, in forms that the paste event does not give. */
  readCopiedFiles(): Promise<CopiedFiles>;
  recentFiles(): Promise<readonly FileHandle[]>;
  openRecent(token: string): Promise<void>;
  /** Through the system's print dialog. False when that was cancelled. */
  printOnSystem(job: PrintJob): Promise<boolean>;
}

export interface SendRequest {
  readonly port: string;
  readonly file: NamedBytes;
  readonly values: GivenValues;
}

/** What needs the desktop app, or a browser with Web Serial. */
export interface SerialRequests {
  listPorts(): Promise<readonly PortChoice[]>;
  /** Reports its progress in events. A live link on the same port pauses meanwhile. */
  sendToPort(request: SendRequest): Promise<SendOutcome>;
  stopSending(): Promise<void>;
  /**
   * Turns this window's live link on, taking the port from any other window's, and reports its states in events. False
   * when the user declined the port, or the link was stopped or started anew before it opened.
   */
  startLink(settings: LinkSettings): Promise<boolean>;
  /** Never waits for the line, and the newest wins. It may follow `startLink` at once. */
  showOnLink(screen: Screen): Promise<void>;
  stopLink(): Promise<void>;
  /** Pauses any live link on this port, until this window reserves another, or null. */
  reservePort(port: string | null): Promise<void>;
}

export interface SerialPlatform extends SerialRequests {
  /** Set in a browser, which lists only the ports that the user has picked in its own dialog. */
  pickPort?(): Promise<string | null>;
}

export type PlatformEvent =
  | { readonly kind: "command"; readonly id: string }
  | { readonly kind: "open"; readonly file: ChosenFile }
  | { readonly kind: "problem"; readonly message: string }
  | { readonly kind: "settings"; readonly settings: Settings }
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "link"; readonly state: ReportedLinkState }
  | { readonly kind: "linkTaken" }
  | { readonly kind: "closing" };

/** The parts of a DOM File that are needed here. */
export interface DroppedFile {
  readonly name: string;
  readonly size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}

export interface Platform extends Requests {
  readonly desktop: DesktopRequests | null;
  readonly serial: SerialPlatform | null;
  readDropped(file: DroppedFile): Promise<ChosenFile>;
  onEvent(listener: (event: PlatformEvent) => void): void;
}
