import { InputError } from "../../shared/base/errors.js";
import { LIMITS } from "../../shared/base/limits.js";
import { modulo } from "../../shared/base/numbers.js";
import { choiceOption, textOption, toggleOption, type ValuesOf, valuesOrDefaults } from "../../shared/base/options.js";
import { grouped } from "../../shared/base/wording.js";
import type { Stamp } from "../../shared/model/document/document.js";
import { pixelsIn } from "../../shared/model/document/layer-limits.js";
import type { Planes } from "../../shared/model/document/planes.js";
import { flip, rotate, type Transformed } from "../../shared/model/drawing/transforms.js";
import { changeDocument, shown, shownDocument, updateGesture } from "../store/editor.js";
import { storeToolValues, useToolbox } from "../store/toolbox.js";
import { askValues } from "../widgets/FormDialog.js";
import { chooseStamp, showHoverPreview } from "./choose-tool.js";
import { deselect, missesLayer, pieceToKeep, selectedBlock } from "./selection.js";

/** Clockwise. */
const TURNS = ["none", "right", "half", "left"] as const;

export const stampOptions = {
  covers: choiceOption({
    label: "Covers",
    help: "What it hides, on the layers below too: nothing, what lies under its dark pixels, or all in its rectangle",
    choices: { none: "None", shape: "Shape", box: "Box" },
    initial: "shape",
  }),
  turn: choiceOption({
    label: "Turn",
    help: "Turns the stamp clockwise (Shift+R, and Shift+L back)",
    choices: { none: "0°", right: "90°", half: "180°", left: "270°" },
    initial: "none",
  }),
  across: toggleOption({ label: "Flip ↔", help: "Flips the stamp left to right (Shift+H)", initial: false }),
  down: toggleOption({ label: "Flip ↕", help: "Flips the stamp top to bottom (Shift+V)", initial: false }),
};
type StampValues = ValuesOf<typeof stampOptions>;

let lastOriented: { stamp: Planes; key: string; result: Transformed } | undefined;

/** Turned, and then flipped. The hover preview asks at every move, so the last answer is kept. */
export function orientedStamp(stamp: Planes, { turn, across, down }: StampValues): Transformed {
  const key = [turn, across, down].join();
  if (lastOriented?.stamp !== stamp || lastOriented.key !== key) {
    const turned = rotate(stamp, TURNS.indexOf(turn));
    const piece = across ? flip(turned.piece, "across").piece : turned.piece;
    lastOriented = { stamp, key, result: { ...turned, piece: down ? flip(piece, "down").piece : piece } };
  }
  return lastOriented.result;
}

function changeStampValues(change: (values: StampValues) => Partial<StampValues>): void {
  storeToolValues("stamp", change(valuesOrDefaults(stampOptions, useToolbox.getState().valuesByTool.stamp)));
  updateGesture();
  showHoverPreview();
}

export function flipStamp(way: "across" | "down"): void {
  changeStampValues((values) => ({ [way]: !values[way] }));
}

/** Turns it as it is seen, which for a mirror image is the other way. */
export function turnStamp(turns: number): void {
  changeStampValues(({ turn, across, down }) => ({
    turn: TURNS[modulo(TURNS.indexOf(turn) + (across === down ? turns : -turns), TURNS.length)],
  }));
}

async function askName(title: string, initial: string): Promise<string | undefined> {
  const options = {
    name: textOption({ label: "Name", help: "The stamp's name", maxLength: LIMITS.nameLength, initial }),
  };
  return (await askValues({ title, action: "OK", options }))?.name;
}

export function addStamps(added: readonly Stamp[]): void {
  const { stamps } = shownDocument();
  if (stamps.length + added.length > LIMITS.stamps)
    throw new InputError(`A document holds at most ${grouped(LIMITS.stamps)} stamps.`);
  if (pixelsIn(stamps) + pixelsIn(added) > LIMITS.stampPixels)
    throw new InputError(`A document's stamps hold at most ${grouped(LIMITS.stampPixels)} pixels together.`);
  changeDocument({ stamps: [...stamps, ...added] });
  chooseStamp(stamps.length);
}

/** The bottom layer has no clear pixels to speak of, so there the unlit pixels within a shape become dark. */
function selectedStamp(name: string): Stamp {
  const { mask, ...planes } = pieceToKeep(selectedBlock().piece);
  if (!mask || shown().layerIndex > 0) return { ...planes, name };
  return { ...planes, name, dark: mask.map((selected, cell) => selected & ~planes.patterns[cell]) };
}

export async function makeStamp(): Promise<void> {
  if (missesLayer(selectedBlock().piece)) return;
  const name = await askName("Make Stamp", `Stamp ${shownDocument().stamps.length + 1}`);
  if (name === undefined) return;
  addStamps([selectedStamp(name)]);
  // Or it could be stamped only where it came from.
  deselect();
}

/** Undo may have taken the chosen stamp away. Then the last one stands in. */
export function chosenStampIndex(
  stamps: readonly Stamp[] = shownDocument().stamps,
  wanted: number = useToolbox.getState().stampIndex,
): number {
  return Math.max(0, Math.min(wanted, stamps.length - 1));
}

export function chosenStamp(): Stamp | undefined {
  return shownDocument().stamps.at(chosenStampIndex());
}

export async function renameStamp(): Promise<void> {
  const stamp = chosenStamp();
  const name = stamp && (await askName("Rename Stamp", stamp.name));
  if (stamp && name !== undefined)
    changeDocument({ stamps: shownDocument().stamps.with(chosenStampIndex(), { ...stamp, name }) });
}

export function deleteStamp(): void {
  const index = chosenStampIndex();
  changeDocument({ stamps: shownDocument().stamps.toSpliced(index, 1) });
  useToolbox.setState({ stampIndex: Math.max(0, index - 1) });
}
