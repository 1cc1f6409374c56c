import { Eye, EyeOff, Grip, Highlighter, Image, Type, X } from "lucide-react";
import type { ReactNode } from "react";
import { ATTRIBUTE_BITS, type AttributeName } from "../../shared/machine/screen/cell.js";
import type { Layer } from "../../shared/model/drawing/ink.js";
import { LAYER_LABELS, useToolbox } from "../store/toolbox.js";
import { toggleAttributeView, useView } from "../store/view.js";
import { chooseLayer } from "../tools/choices.js";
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

function TracingLayer(): ReactNode {
  const { tracing, tracingShown } = useView();
  return (
    tracing && (
      <div className="layer wide">
        <span className="layer-choice">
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

export function Layers(): ReactNode {
  const current = useToolbox(({ layer }) => layer);
  return (
    <section className="panel layers" aria-label="Layers">
      <h2>Layers</h2>
      {(Object.keys(LAYER_LABELS) as Layer[]).map((layer, index) => {
        const Icon = ICONS[layer];
        return (
          <div key={layer} className={`layer ${layer}`}>
            <Tip text={`Paint on ${LAYER_LABELS[layer]}`} chord={`Shift+${index + 1}`} side="left">
              <button
                type="button"
                className="layer-choice"
                aria-pressed={layer === current}
                onClick={() => chooseLayer(layer)}
              >
                <Icon aria-hidden /> {LAYER_LABELS[layer]}
              </button>
            </Tip>
            {layer !== "pixels" && layer !== "glyphs" && <AttributeView name={layer} />}
          </div>
        );
      })}
      <TracingLayer />
    </section>
  );
}
