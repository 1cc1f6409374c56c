// The system's clipboard, as far as this browser gives it. Over plain HTTP there is no `navigator.clipboard` at all.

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

/** Where the clipboard takes no type of our own, a copy is known again by its text. */
let lastCopy: Copy | undefined;

/** Firefox and Safari take none, and before 18.4 Safari cannot be asked. */
function takesOwnType(): boolean {
  return typeof ClipboardItem !== "undefined" && "supports" in ClipboardItem && ClipboardItem.supports(OWN_TYPE);
}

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
  if (!takesOwnType()) shareWithOtherTabs(lastCopy);
  if (typeof ClipboardItem === "undefined") return writeText(text);
  const parts = {
    [TEXT_TYPE]: new Blob([text], { type: TEXT_TYPE }),
    [PICTURE_TYPE]: picture,
    ...(takesOwnType() && { [OWN_TYPE]: new Blob([own], { type: OWN_TYPE }) }),
  };
  return succeeds(() => navigator.clipboard.write([new ClipboardItem(parts)]));
}

async function readDirectly(): Promise<ClipboardContents | undefined> {
  const [item] = (await navigator.clipboard?.read?.().catch(() => undefined)) ?? [];
  if (!item) return undefined;
  const part = async (type: string): Promise<Blob | undefined> =>
    item.types.includes(type) ? item.getType(type) : undefined;
  const [own, text, picture] = await Promise.all([OWN_TYPE, TEXT_TYPE, PICTURE_TYPE].map(part));
  return { own: await own?.text(), text: await text?.text(), picture };
}

/** `pasted` is what the paste event gave, if there was one. Firefox and Safari ask the user before they give more. */
export async function readClipboard(pasted: ClipboardContents | undefined): Promise<ClipboardContents> {
  const contents = (pasted && !takesOwnType() ? pasted : await readDirectly()) ?? pasted ?? {};
  if (contents.own !== undefined) return contents;
  if (!contents.text && !contents.picture) return { own: lastCopy?.own };
  // Windows changes the line ends.
  const text = contents.text?.replaceAll("\r\n", "\n");
  return { ...contents, own: [sharedCopy(), lastCopy].find((copy) => copy && copy.text === text)?.own };
}
