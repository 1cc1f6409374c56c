/** Reads the editable form of the fonts in assets/fonts: each code's rows of "#" (ink) and ".". */
export function parseGlyphSheet(sheet: string): Map<number, string[]> {
  const glyphs = new Map<number, string[]>();
  let rows: string[] = [];
  for (const line of sheet.split(/\r?\n/)) {
    if (line.startsWith("glyph ")) glyphs.set(parseInt(line.slice("glyph ".length), 16), (rows = []));
    else if (/^[#.]+$/.test(line)) rows.push(line);
  }
  return glyphs;
}
