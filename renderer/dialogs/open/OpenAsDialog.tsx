import { type ReactNode, useMemo } from "react";
import type { NamedBytes } from "../../../shared/base/bytes.js";
import { tried } from "../../../shared/base/errors.js";
import { choiceOption, valuesOrDefaults } from "../../../shared/base/options.js";
import { counted, printable } from "../../../shared/base/wording.js";
import { examineFile, type OpenOptions } from "../../../shared/formats/open.js";
import { READERS } from "../../../shared/formats/registry.js";
import { blankScreen } from "../../../shared/machine/screen/screen.js";
import { flatten } from "../../../shared/model/document/planes.js";
import { type Close, showDialog } from "../../store/dialogs.js";
import { Dialog } from "../../widgets/Dialog.js";
import { Fields } from "../../widgets/Fields.js";
import { NoticeList } from "../../widgets/NoticeList.js";
import { ScreenView } from "../../widgets/ScreenView.js";
import { useChoices } from "../../widgets/use-choices.js";
import { WINDOW_READING } from "./LibraryDialog.js";

/** The window's own thread reads these files, so it leaves the long work on pictures to workers. */
export const QUICKLY = { still: true, draft: true };

function OpenAsDialog({ file, close }: { file: NamedBytes; close: Close<OpenOptions> }): ReactNode {
  const formatOptions = useMemo(() => {
    const choices = Object.fromEntries(READERS.map(({ id, label }) => [id, label]));
    const initial = tried(() => examineFile(file, QUICKLY)).value?.reader.id ?? "stream";
    return { from: choiceOption({ label: "Read as", help: "The format to read the file as", choices, initial }) };
  }, [file]);
  const [typed, change] = useChoices(undefined, WINDOW_READING);
  const {
    options,
    values,
    value: found,
    error,
  } = useMemo(() => {
    const { from } = valuesOrDefaults(formatOptions, typed);
    const all = { ...formatOptions, ...READERS.find(({ id }) => id === from)?.options };
    // Drawing every frame of an animation at each change would hold up the window.
    const chosen = { ...valuesOrDefaults(all, typed), from, ...QUICKLY };
    return { options: all, values: chosen, ...tried(() => examineFile(file, chosen)) };
  }, [file, formatOptions, typed]);
  const screens = found && "document" in found ? found.document.screens : [];
  return (
    <Dialog
      wide
      title={`Open ${printable(file.name)}`}
      status={found && ("entries" in found ? counted(found.entries.length, "file") : counted(screens.length, "screen"))}
      actions={[{ label: "Open", disabled: !found, run: () => close(values) }]}
      onClose={close}
    >
      <div className="form">
        <Fields options={options} values={typed} onChange={change} />
      </div>
      <div className="preview">
        <ScreenView screen={screens.length > 0 ? flatten(screens[0]) : blankScreen()} label="The first screen" />
        <NoticeList error={error} notices={found?.notices} />
      </div>
    </Dialog>
  );
}

export function askHowToOpen(file: NamedBytes): Promise<OpenOptions | undefined> {
  return showDialog<OpenOptions>((close) => <OpenAsDialog file={file} close={close} />);
}
