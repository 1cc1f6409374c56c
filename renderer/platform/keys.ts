// Key presses as the names that shortcuts are written in.

export type KeyPress = Pick<
  KeyboardEvent,
  "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey" | "getModifierState"
>;

const SHOWN_AS: Readonly<Record<string, string>> = {
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Escape: "Esc",
  PageUp: "PgUp",
  PageDown: "PgDn",
  Numpad: "Num ",
};

/** The names that a press can go by, best first. Modifiers match exactly, but for those that it took to type a symbol. */
export function chordsOf(press: KeyPress, onMac: boolean): string[] {
  const { key, code, shiftKey } = press;
  const altGr = press.getModifierState("AltGraph");
  const [mod, foreign] = onMac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey && !altGr, press.metaKey];
  if (foreign) return [];
  const chord = (name: string, alt = press.altKey || altGr, shift = shiftKey): string =>
    `${mod ? "Mod+" : ""}${alt ? "Alt+" : ""}${shift ? "Shift+" : ""}${name}`;

  if (/^Numpad\d$/.test(code)) return [chord(code)];
  if (/^[a-z]$/i.test(key)) return [chord(key.toUpperCase())];
  // Digits, the letters of other alphabets, and what a Mac's Option key makes go by their place on the keyboard.
  const isLetterKey = /^\p{L}$/u.test(key) || (onMac && press.altKey);
  const place = /^Digit(\d)$/.exec(code)?.[1] ?? (isLetterKey ? /^Key(\w)$/.exec(code)?.[1] : undefined);
  const isSymbol = /^[!-/:-@[-`{-~]$/.test(key);
  const byName = isSymbol ? chord(key, press.altKey && !altGr && !onMac, false) : chord(key);
  return place === undefined ? [byName] : [chord(place), byName];
}

export function describeKeys(chord: string, onMac: boolean): string {
  return chord
    .replace("Mod+", onMac ? "⌘" : "Ctrl+")
    .replace(/Arrow\w+|Escape|Page\w+|Numpad/, (name) => SHOWN_AS[name]);
}
