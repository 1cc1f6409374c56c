import { InputError } from "../../shared/base/errors.js";
import { LIMITS } from "../../shared/base/limits.js";
import { textOption } from "../../shared/base/options.js";
import { grouped } from "../../shared/base/wording.js";
import type { Stamp } from "../../shared/model/document/document.js";
import { changeDocument, shownDocument } from "../store/editor.js";
import { useToolbox } from "../store/toolbox.js";
import { askValues } from "../widgets/FormDialog.js";
import { chooseStamp } from "./choose-tool.js";
import { selectedPieceToKeep } from "./selection.js";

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
  changeDocument({ stamps: [...stamps, ...added] });
  chooseStamp(stamps.length);
}

export async function makeStamp(): Promise<void> {
  const name = await askName("Make Stamp", `Stamp ${shownDocument().stamps.length + 1}`);
  if (name !== undefined) addStamps([{ ...selectedPieceToKeep(), name }]);
}

export function chosenStamp(): Stamp | undefined {
  return shownDocument().stamps.at(useToolbox.getState().stampIndex);
}

export async function renameStamp(): Promise<void> {
  const stamp = chosenStamp();
  const name = stamp && (await askName("Rename Stamp", stamp.name));
  if (stamp && name !== undefined)
    changeDocument({ stamps: shownDocument().stamps.with(useToolbox.getState().stampIndex, { ...stamp, name }) });
}

export function deleteStamp(): void {
  const { stampIndex } = useToolbox.getState();
  changeDocument({ stamps: shownDocument().stamps.toSpliced(stampIndex, 1) });
  useToolbox.setState({ stampIndex: Math.max(0, stampIndex - 1) });
}
