// The system's clipboard, as far as this browser gives it. Over plain HTTP there is no `navigator.clipboard` at all.
import { describeKeys } from "./keys.js";
import { onMac, platform } from "./platform.js";

const [OWN_TYPE, TEXT_TYPE, PICTURE_TYPE] = ["web application/x-kaypaint", "text/plain", "image/png"];
const LAST_COPY_KEY = "kaypaint clipboard";

export interface ClipboardContents {
  readonly text?: string | undefined;
  readonly picture?: Blob | undefined;
  /** What only KayPaint reads. */
  readonly own?: string | undefined;
}

interface Copy {
  readonly text: string;
  readonly own: string;
}

/** Firefox and Safari take no type of our own, and Chromium asks the user first. There a copy is known by its text. */
const takesOwnType = platform.desktop !== null;
let lastCopy: Copy | undefined;
/** Whether the clipboard refused `lastCopy`, and so holds something older. */
let isRefused = false;

function shareWithOtherTabs(copy: Copy): void {
  try {
    localStorage.setItem(LAST_COPY_KEY, JSON.stringify(copy));
  } catch {
    // With no room, the other tabs paste the text.
  }
}

function sharedCopy(): Partial<Copy> | null {
  try {
    return JSON.parse(localStorage.getItem(LAST_COPY_KEY) ?? "null") as Partial<Copy> | null;
  } catch {
    return null;
  }
}

function copyByEvent(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.clipboardData?.setData(TEXT_TYPE, text);
  };
  addEventListener("copy", fill);
  const isCopied = document.execCommand("copy");
  removeEventListener("copy", fill);
  return isCopied;
}

async function succeeds(write: () => Promise<void>): Promise<boolean> {
  try {
    await write();
    return true;
  } catch {
    return false;
  }
}

/** False if the clipboard refuses it. */
export async function writeText(text: string): Promise<boolean> {
  return navigator.clipboard ? succeeds(() => navigator.clipboard.writeText(text)) : copyByEvent(text);
}

/** False if the clipboard refuses it. Safari allows this only in the user's own gesture, so the picture may follow. */
export async function writeClipboard(copy: Copy, picture: Promise<Blob>): Promise<boolean> {
  // An empty text would not be known again.
  const { text, own } = (lastCopy = { ...copy, text: copy.text || " " });
  if (!takesOwnType) shareWithOtherTabs(lastCopy);
  const parts = {
    [TEXT_TYPE]: new Blob([text], { type: TEXT_TYPE }),
    [PICTURE_TYPE]: picture,
    ...(takesOwnType && { [OWN_TYPE]: new Blob([own], { type: OWN_TYPE }) }),
  };
  isRefused = !(await succeeds(() => navigator.clipboard.write([new ClipboardItem(parts)]))) && !copyByEvent(text);
  // In another program, the user may copy something newer.
  if (isRefused) addEventListener("blur", () => (isRefused = false), { once: true });
  return !isRefused;
}

/** Nothing is returned if the clipboard refuses. */
async function readDirectly(): Promise<ClipboardContents | undefined> {
  if (!navigator.clipboard?.read) return {};
  const items = await navigator.clipboard.read().catch(() => undefined);
  if (!items) return undefined;
  const item = items.at(0);
  const part = async (type: string): Promise<Blob | undefined> =>
    item?.types.includes(type) ? item.getType(type) : undefined;
  const [own, text, picture] = await Promise.all([OWN_TYPE, TEXT_TYPE, PICTURE_TYPE].map(part));
  return { own: await own?.text(), text: await text?.text(), picture };
}

/** `pasted` is what the paste event gave, if there was one. A browser asks the user before it gives more. */
export async function readClipboard(pasted: ClipboardContents | undefined): Promise<ClipboardContents> {
  if (isRefused) return { own: lastCopy?.own };
  const contents = pasted && !takesOwnType ? pasted : ((await readDirectly()) ?? pasted);
  if (!contents) throw new Error(`The clipboard could not be read. Press ${describeKeys("Mod+V", onMac)} to paste.`);
  if (contents.own !== undefined) return contents;
  if (!contents.text && !contents.picture) return { own: lastCopy?.own };
  // Windows changes the line ends.
  const text = contents.text?.replaceAll("\r\n", "\n");
  return { ...contents, own: [sharedCopy(), lastCopy].find((copy) => copy && copy.text === text)?.own };
}
