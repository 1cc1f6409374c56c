import { Eye, EyeOff, Grip, Highlighter, Image, Type, X } from "lucide-react";
import type { ReactNode } from "react";
import { ATTRIBUTE_BITS, type AttributeName } from "../../shared/machine/screen/cell.js";
import type { PaintOn } from "../../shared/model/drawing/ink.js";
import { PAINT_ON_LABELS, useToolbox } from "../store/toolbox.js";
import { toggleAttributeView, useView } from "../store/view.js";
import { choosePaintOn } from "../tools/choices.js";
import { ATTRIBUTE_ICONS } from "../widgets/AttributeToggles.js";
import { IconButton } from "../widgets/IconButton.js";
import { Tip } from "../widgets/Tip.js";

const ICONS = { pixels: Grip, glyphs: Type, ...ATTRIBUTE_ICONS };

function AttributeView({ name }: { name: AttributeName }): ReactNode {
  const bit = ATTRIBUTE_BITS[name];
  const hidden = useView((view) => (view.hidden & bit) !== 0);
  const tinted = useView((view) => (view.tinted & bit) !== 0);
  return (
    <>
      <IconButton
        icon={Highlighter}
        label={`Tint ${name} cells`}
        pressed={tinted}
        onClick={() => toggleAttributeView("tinted", bit)}
      />
      <IconButton
        icon={hidden ? EyeOff : Eye}
        label={`${hidden ? "Show" : "Hide"} ${name}`}
        onClick={() => toggleAttributeView("hidden", bit)}
      />
    </>
  );
}

function TracingRow(): ReactNode {
  const { tracing, tracingShown } = useView();
  return (
    tracing && (
      <div className="paint-on-row wide">
        <span className="paint-on-choice">
          <Image aria-hidden /> Tracing <span className="quiet">never exported</span>
        </span>
        <IconButton icon={X} label="Remove tracing" onClick={() => useView.setState({ tracing: null })} />
        <IconButton
          icon={tracingShown ? Eye : EyeOff}
          label={`${tracingShown ? "Hide" : "Show"} tracing`}
          onClick={() => useView.setState({ tracingShown: !tracingShown })}
        />
      </div>
    )
  );
}

export function PaintOnPanel(): ReactNode {
  const current = useToolbox(({ paintOn }) => paintOn);
  return (
    <section className="panel paint-on" aria-label="Paint on">
      <h2>Paint on</h2>
      {(Object.keys(PAINT_ON_LABELS) as PaintOn[]).map((paintOn, index) => {
        const Icon = ICONS[paintOn];
        return (
          <div key={paintOn} className={`paint-on-row ${paintOn}`}>
            <Tip text={`Paint on ${PAINT_ON_LABELS[paintOn]}`} chord={`Shift+${index + 1}`} side="left">
              <button
                type="button"
                className="paint-on-choice"
                aria-pressed={paintOn === current}
                onClick={() => choosePaintOn(paintOn)}
              >
                <Icon aria-hidden /> {PAINT_ON_LABELS[paintOn]}
              </button>
            </Tip>
            {paintOn !== "pixels" && paintOn !== "glyphs" && <AttributeView name={paintOn} />}
          </div>
        );
      })}
      <TracingRow />
    </section>
  );
}
