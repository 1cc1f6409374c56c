import { Plus, TextCursorInput, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { chooseStamp } from "../editing/choose-tool.js";
import { chosenStampIndex } from "../editing/stamps.js";
import { useShown } from "../store/editor.js";
import { useToolbox } from "../store/toolbox.js";
import { Thumbnail } from "../widgets/Thumbnail.js";
import { CommandButton } from "./CommandButton.js";

export function Stamps(): ReactNode {
  const stamps = useShown(({ document }) => document.stamps);
  const chosen = useToolbox(({ stampIndex }) => chosenStampIndex(stamps, stampIndex));
  return (
    <>
      <div className="stamps">
        {stamps.length === 0 && (
          <p className="quiet">
            A stamp is a piece of a picture to use again. Select something and press + below, or open a DDRAW .BLK or an
            ARTIE .ARD.
          </p>
        )}
        {stamps.map((stamp, index) => (
          <button
            key={index}
            type="button"
            className="card"
            title={stamp.name}
            aria-pressed={index === chosen}
            onClick={() => chooseStamp(index)}
          >
            <Thumbnail planes={stamp} />
            <span className="caption">{stamp.name || `Stamp ${index + 1}`}</span>
          </button>
        ))}
      </div>
      <div className="row tight">
        <CommandButton id="make-stamp" icon={Plus} />
        <CommandButton id="rename-stamp" icon={TextCursorInput} />
        <CommandButton id="delete-stamp" icon={Trash2} />
      </div>
    </>
  );
}
