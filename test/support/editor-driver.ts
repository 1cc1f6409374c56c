// The editor's stores, tools and commands without a window, driven at the level of keys, presses and moves.
import { beforeEach } from "vitest";
import { routeKey } from "../../renderer/commands/dispatch.js";
import { commandNamed } from "../../renderer/commands/registry.js";
import { runCommand } from "../../renderer/commands/run.js";
import { addStamps } from "../../renderer/editing/stamps.js";
import { typeText } from "../../renderer/editing/typing.js";
import { useCursor } from "../../renderer/store/cursor.js";
import { useDialogs } from "../../renderer/store/dialogs.js";
import { drawingOf, finishGesture, loadDocument, settle } from "../../renderer/store/editor.js";
import { useNotices } from "../../renderer/store/notices.js";
import { usePlayback } from "../../renderer/store/playback.js";
import { useRecipePanel } from "../../renderer/store/recipe-panel.js";
import { useSettings } from "../../renderer/store/settings.js";
import { useToolbox } from "../../renderer/store/toolbox.js";
import { useView } from "../../renderer/store/view.js";
import { chooseTool, setToolValues } from "../../renderer/tools/choices.js";
import { moveTo, press } from "../../renderer/tools/gestures.js";
import { type GivenValues, type Options, resolveOptions } from "../../shared/base/options.js";
import { newDocument } from "../../shared/model/document/document.js";
import { blankPlanes, looksLit, type Planes, setPixel } from "../../shared/model/document/planes.js";

export type Pixel = [x: number, y: number];

/** Pixels written as "0,0 9,5". */
export function path(pixels: string) {
  return pixels.split(" ").map((pixel) => pixel.split(",").map(Number) as Pixel);
}

export function resetEditor() {
  useCursor.setState(useCursor.getInitialState());
  useToolbox.setState(useToolbox.getInitialState());
  useView.setState(useView.getInitialState());
  useRecipePanel.setState(useRecipePanel.getInitialState());
  useSettings.setState(useSettings.getInitialState());
  useNotices.setState({ notices: [] });
  useDialogs.setState({ open: [] });
  loadDocument(newDocument());
  usePlayback.setState(usePlayback.getInitialState());
}

beforeEach(resetEditor);

export function drag([[x, y], ...rest]: Pixel[], { clears = false, shift = false, lift = true } = {}) {
  finishGesture();
  moveTo({ x, y });
  press(clears, shift);
  for (const [x, y] of rest) moveTo({ x, y }, shift);
  if (lift) finishGesture();
}

export function draw(tool: string, points: Pixel[], values: GivenValues = {}) {
  settle();
  chooseTool(tool);
  setToolValues(values);
  drag(points);
}

/** Runs commands as their menu items do. */
export function command(...ids: string[]) {
  for (const id of ids) runCommand(commandNamed(id));
}

/** Presses keys, written as "b", "Shift+Tab" or "Control+s", with the focus on the canvas. */
export function keys(...presses: string[]) {
  for (const each of presses) {
    const [key, ...held] = each.split(/\+(?!$)/).reverse();
    const has = (name: string) => held.includes(name);
    const code = /^\d$/.test(key) ? `Digit${key}` : key;
    const modifiers = { ctrlKey: has("Control"), metaKey: false, altKey: has("Alt"), shiftKey: has("Shift") };
    if (routeKey({ key, code, ...modifiers, getModifierState: has }, "canvas") === "text") typeText(key);
  }
}

/** Lets promises that are waiting run. */
export function nextTask() {
  return new Promise((resolve) => setImmediate(resolve));
}

type FormProps = { form: { options: Options }; close: (values: object) => void };

/** Accepts the form on top, with these values and the rest as it offers them. */
export async function answerForm(values: GivenValues = {}) {
  const { form, close } = (useDialogs.getState().open.at(-1)!.content as { props: FormProps }).props;
  close(resolveOptions(form.options, values));
  await nextTask();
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

export function addDotStamp() {
  const stamp = { ...blankPlanes({ width: 3, height: 3 }), name: "Dot" };
  setPixel(stamp, 1, 1, true);
  addStamps([stamp]);
}
