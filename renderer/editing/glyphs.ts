import { hexByte } from "../../shared/base/bytes.js";
import { ATTRIBUTE_BITS, ATTRIBUTE_NAMES, FIRST_BLOCK, SPACE } from "../../shared/machine/screen/cell.js";
import { DEL } from "../../shared/machine/terminal/codes.js";
import type { GlyphSlot } from "../../shared/model/document/document.js";
import { changeDocument, finishGesture } from "../store/editor.js";
import { useToolbox } from "../store/toolbox.js";

function nameOfCode(code: number): string {
  if (code >= FIRST_BLOCK) return "block";
  if (code < SPACE || code === DEL) return "glyph";
  return code === SPACE ? "space" : `"${String.fromCharCode(code)}"`;
}

export function describeGlyph({ code, attributes }: GlyphSlot): string {
  const effects = ATTRIBUTE_NAMES.filter((name) => attributes & ATTRIBUTE_BITS[name]);
  return [`${hexByte(code)}h ${nameOfCode(code)}`, ...effects].join(", ");
}

/** Changes the chosen palette slot. The palette is saved with the document, so this can be undone. */
export function fillSlot(change: Partial<GlyphSlot>): void {
  const { slot } = useToolbox.getState();
  const { palette } = finishGesture().document;
  const glyph = { ...palette[slot], ...change };
  if (glyph.code !== palette[slot].code || glyph.attributes !== palette[slot].attributes)
    changeDocument({ palette: palette.with(slot, glyph) }, `slot ${slot}`);
}
