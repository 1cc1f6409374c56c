import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignStartHorizontal,
  AlignStartVertical,
  type LucideIcon,
  Move,
} from "lucide-react";
import { type ReactNode, useState } from "react";
import { LIMITS } from "../../shared/base/limits.js";
import { type GivenValues, numberOption, valuesOrDefaults } from "../../shared/base/options.js";
import { minus } from "../../shared/machine/screen/rectangles.js";
import type { Placement } from "../../shared/model/document/layer.js";
import { isSelected } from "../../shared/model/drawing/selection.js";
import {
  alignLayer,
  type Alignment,
  ALIGNMENTS,
  moveLayerTo,
  moveOptions,
  pickedLayer,
  placeAfter,
  withLayerAt,
} from "../editing/moving.js";
import { selectionValues } from "../editing/selection.js";
import { shown } from "../store/editor.js";
import { placementOf, whyUnchangeable } from "../store/layers.js";
import { refuse } from "../store/notices.js";
import { useShownLazily } from "../store/use-shown-lazily.js";
import { allValid, Fields } from "../widgets/Fields.js";
import { IconButton } from "../widgets/IconButton.js";
import { straightened } from "./painting.js";
import { recipeHandles } from "./recipe-handles.js";
import { movedSelection } from "./selecting.js";
import { defineTool } from "./tool.js";

const ALIGN_ICONS: Readonly<Record<Alignment, LucideIcon>> = {
  left: AlignStartVertical,
  centre: AlignCenterVertical,
  right: AlignEndVertical,
  top: AlignStartHorizontal,
  middle: AlignCenterHorizontal,
  bottom: AlignEndHorizontal,
};

const OFFSET = { min: -LIMITS.layerOffset, max: LIMITS.layerOffset, initial: 0 };
const offsetOptions = {
  x: numberOption({ label: "X", help: "Pixels from the screen's left edge to the layer's", ...OFFSET }),
  y: numberOption({ label: "Y", help: "Pixels from the screen's top edge to the layer's", ...OFFSET }),
};

function OffsetFields(): ReactNode {
  const placement = useShownLazily(placementOf);
  // What is typed may be half a number, so it is shown until the layer moves in some other way.
  const [typed, setTyped] = useState<{ values: GivenValues; shownFor: Placement }>();
  const values = { x: placement.x, y: placement.y, ...(typed?.shownFor === placement && typed.values) };
  const change = (field: GivenValues): void => {
    const wanted = { ...values, ...field };
    if (allValid(offsetOptions, wanted)) moveLayerTo(valuesOrDefaults(offsetOptions, wanted), "type offset");
    setTyped({ values: field, shownFor: placementOf(shown()) });
  };
  return (
    <div className="row offset" data-live onBlur={() => setTyped(undefined)}>
      <Fields options={offsetOptions} values={values} onChange={change} />
    </div>
  );
}

function MoveControls(): ReactNode {
  return (
    <>
      <OffsetFields />
      <div className="row tight" role="group" aria-label="Align">
        {(Object.keys(ALIGNMENTS) as Alignment[]).map((alignment) => (
          <IconButton
            key={alignment}
            icon={ALIGN_ICONS[alignment]}
            label={`Align ${alignment}`}
            onClick={() => alignLayer(alignment)}
          />
        ))}
      </div>
    </>
  );
}

export const moveTool = defineTool({
  id: "move",
  label: "Move",
  icon: Move,
  key: "V",
  hint: "Drag a layer, or nudge it with the arrows. What leaves the screen is kept.",
  keywords: "layer drag offset position nudge pan",
  worksOn: "pixels",
  dragged: true,
  options: moveOptions,
  Controls: MoveControls,
  handles: recipeHandles,
  apply(context) {
    const { start, end, points, constrained, selection, values } = context;
    if (selection && isSelected(selection, start))
      return points.length === 1 ? {} : movedSelection({ ...context, values: selectionValues() });
    const position = { ...context, layerIndex: values.picks ? pickedLayer(context, start) : context.layerIndex };
    const [{ layerIndex }, placement] = [position, placementOf(position)];
    if (points.length === 1) return { layerIndex, readout: placement.layer.name };
    const refusal = whyUnchangeable(placement);
    if (refusal) return { layerIndex, finish: (): void => refuse(refusal) };
    const to = placeAfter(placement, minus(constrained ? straightened(start, end) : end, start));
    return { ...withLayerAt(position, to), readout: `to ${to.x},${to.y}` };
  },
});
