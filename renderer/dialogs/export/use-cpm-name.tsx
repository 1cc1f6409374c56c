import { type ReactNode, useState } from "react";
import { isCpmName, proposeCpmName, stemOf } from "../../../shared/base/file-names.js";
import { textOption } from "../../../shared/base/options.js";
import { editorState } from "../../store/editor.js";
import { Fields } from "../../widgets/Fields.js";

const MAX_STEM_LENGTH = 8;

/** A field for the name that a file gets on the Kaypro. */
export function useCpmName(extension: string): { name: string; valid: boolean; field: ReactNode } {
  const [stem, setStem] = useState(() => stemOf(proposeCpmName(editorState().name, extension)));
  const name = `${stem}.${extension}`.toUpperCase();
  const options = {
    stem: textOption({ label: "Name", help: "Its name on the Kaypro", maxLength: MAX_STEM_LENGTH, initial: "" }),
  };
  const field = (
    <>
      <Fields options={options} values={{ stem }} onChange={(change) => setStem(String(change.stem))} />
      {!isCpmName(name) && <p className="fault">CP/M needs one to eight letters or digits.</p>}
    </>
  );
  return { name, valid: isCpmName(name), field };
}
