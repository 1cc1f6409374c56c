import { writeFileSync } from "node:fs";
import { encode } from "fast-png";
import type { Editor } from "./editor.js";

/** 320 x 200, in upright stripes of grey. */
export function pngFile({ file }: Editor, name: string, greyAt: (x: number) => number) {
  const data = Uint8Array.from({ length: 320 * 200 }, (_, at) => greyAt(at % 320));
  writeFileSync(file(name), encode({ width: 320, height: 200, channels: 1, data }));
  return file(name);
}

export function halfLitPng(editor: Editor) {
  return pngFile(editor, "half.png", (x) => (x < 160 ? 255 : 0));
}
