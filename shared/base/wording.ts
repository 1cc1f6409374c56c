/** "1 cell", "2,000 cells". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** 1920 as "1,920". Not toLocaleString, whose first call slows the command line's start. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function megabytes(bytes: number): string {
  return `${bytes / 2 ** 20} MB`;
}

/** "a, b, c and 4 more". */
export function someOf(items: readonly string[], max = 3, separator = ", "): string {
  const shown = items.slice(0, max).join(separator);
  return items.length > max ? `${shown} and ${grouped(items.length - max)} more` : shown;
}

/** Text from a file, made safe to show on one line: control and direction characters become "?". */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, "?");
}
