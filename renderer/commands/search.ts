/** How well a command matches what is typed in the palette, from 0 to 1. Every word must start one of its words. */
export function scoreCommand(label: string, search: string, keywords: readonly string[] = []): number {
  const wanted = wordsOf(search);
  const hasAll = (text: string): boolean => wanted.every((part) => wordsOf(text).some((word) => word.startsWith(part)));
  if (!hasAll([label, ...keywords].join(" "))) return 0;
  if (label.toLowerCase().startsWith(search.trim().toLowerCase())) return 1;
  return hasAll(label) ? 0.5 : 0.25;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}
