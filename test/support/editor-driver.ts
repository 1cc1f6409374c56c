// The editor's stores and tools without a window, driven at the level of presses and moves.
import { beforeEach } from "vitest";
import { commandNamed } from "../../renderer/commands/registry.js";
import { chooseTool } from "../../renderer/editing/choosing.js";
import { useCursor } from "../../renderer/store/cursor.js";
import { drawingOf, loadDocument } from "../../renderer/store/document.js";
import { useNotices } from "../../renderer/store/notices.js";
import { useSettings } from "../../renderer/store/settings.js";
import { setToolValues, useToolbox } from "../../renderer/store/toolbox.js";
import { useView } from "../../renderer/store/view.js";
import { moveTo, press, release } from "../../renderer/tools/gestures.js";
import type { GivenValues } from "../../shared/base/options.js";
import { newDocument } from "../../shared/model/document/document.js";
import { looksLit, type Planes } from "../../shared/model/document/planes.js";

export type Pixel = [x: number, y: number];

export function startAfresh() {
  useCursor.setState(useCursor.getInitialState());
  useToolbox.setState(useToolbox.getInitialState());
  useView.setState(useView.getInitialState());
  useSettings.setState(useSettings.getInitialState());
  useNotices.setState({ notices: [] });
  loadDocument(newDocument());
}

beforeEach(startAfresh);

export function drag([[x, y], ...rest]: Pixel[], { clears = false, shift = false, lift = true } = {}) {
  moveTo({ x, y });
  press(clears, shift);
  for (const [x, y] of rest) moveTo({ x, y }, shift);
  if (lift) release();
}

export function draw(tool: string, points: Pixel[], values: GivenValues = {}) {
  chooseTool(tool);
  setToolValues(values);
  drag(points);
}

export function command(...ids: string[]) {
  for (const id of ids) commandNamed(id).run();
}

export function litPixels(planes: Planes = drawingOf()) {
  const lit: Pixel[] = [];
  for (let y = 0; y < planes.height; y++)
    for (let x = 0; x < planes.width; x++) if (looksLit(planes, x, y)) lit.push([x, y]);
  return lit;
}

export function rowText(row: number) {
  return String.fromCharCode(...drawingOf().glyphs.subarray(80 * row, 80 * row + 80)).trimEnd();
}

export function noticeTexts() {
  return useNotices.getState().notices.map(({ text }) => text);
}
