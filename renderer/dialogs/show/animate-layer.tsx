import { type ReactNode, useMemo, useState } from "react";
import { LIMITS } from "../../../shared/base/limits.js";
import {
  choiceOption,
  type GivenValues,
  type NumberOption,
  numberOption,
  type Options,
  toggleOption,
  valuesOrDefaults,
} from "../../../shared/base/options.js";
import { movieSeconds } from "../../../shared/formats/stream/movie.js";
import { HEIGHT } from "../../../shared/machine/screen/geometry.js";
import { flatten } from "../../../shared/model/document/planes.js";
import { MAX_OFFSET, outlineOf } from "../../editing/moving.js";
import { ANIMATION_SECONDS } from "../../editing/screens.js";
import {
  animateLayer,
  type Easing,
  needsMoreScreens,
  proposedEnds,
  showLayerToAnimate,
  type Tween,
  tweened,
  whyNotAnimated,
} from "../../editing/tween.js";
import { drawingOf, shown } from "../../store/editor.js";
import { placementOf } from "../../store/layers.js";
import { refuse } from "../../store/notices.js";
import { askValues } from "../../widgets/FormDialog.js";
import { ScreenView } from "../../widgets/ScreenView.js";
import { useClock } from "../../widgets/use-clock.js";
import { secondsOption } from "./screen-properties.js";

const PROPOSED_SCREENS = 12;

const easingOption = choiceOption<Easing>({
  label: "Pace",
  help: "How the steps are spaced",
  choices: { steady: "Steady", in: "Speeds up", out: "Slows down", both: "Speeds up, then slows down" },
  initial: "steady",
});

function offsetOption(label: string, initial: number): NumberOption {
  const help = "Where the layer's top left corner is, in pixels, as the Move tool shows it";
  return numberOption({ label, help, min: -MAX_OFFSET, max: MAX_OFFSET, initial });
}

function TweenPreview({ tween }: { tween: Tween }): ReactNode {
  const { screens, range } = useMemo(() => tweened(shown(), tween), [tween]);
  const [{ count, elapsed }, setPlace] = useState({ count: 0, elapsed: 0 });
  const step = count % range.length;
  const drawing = screens[range[step]];
  useClock(true, (tick) => {
    const overrun = elapsed + tick - movieSeconds(drawing);
    setPlace(overrun < 0 ? { count, elapsed: elapsed + tick } : { count: count + 1, elapsed: Math.min(overrun, tick) });
  });
  return (
    <>
      <ScreenView screen={useMemo(() => flatten(drawing), [drawing])} label="The animation" />
      <p className="quiet">
        Step {step + 1} of {range.length}
      </p>
    </>
  );
}

export async function askAndAnimateLayer(): Promise<void> {
  const snapshot = showLayerToAnimate();
  const [{ document, selectedScreens }, placement] = [snapshot, placementOf(snapshot)];
  const { name } = placement.layer;
  const refusal = whyNotAnimated(snapshot);
  if (refusal) return refuse(refusal);

  const { from, to } = proposedEnds(snapshot);
  const addsScreens = needsMoreScreens(snapshot);
  const asksSeconds = addsScreens || selectedScreens.some((at) => document.screens[at].seconds === null);
  const max = Math.max(2, LIMITS.screens - document.screens.length + selectedScreens.length);
  const help = "How many screens the move takes, with its first and its last";
  const count = numberOption({ label: "Screens", help, min: 2, max, initial: Math.min(PROPOSED_SCREENS, max) });
  const seconds = { ...secondsOption, label: "Seconds each", initial: drawingOf().seconds ?? ANIMATION_SECONDS };
  const path = {
    fromX: offsetOption("From X", from.x),
    fromY: offsetOption("From Y", from.y),
    toX: offsetOption("To X", to.x),
    toY: offsetOption("To Y", to.y),
    easing: easingOption,
    wholeRows: toggleOption({
      label: "By whole rows",
      help: "Step up and down by whole rows of cells, which TYPE scrolls in a few bytes",
      initial: (outlineOf(placement)?.height ?? 0) > HEIGHT,
    }),
  };
  const options: Options = { ...(addsScreens && { count }), ...(asksSeconds && { seconds }), ...path };
  const tweenOf = (given: GivenValues): Tween => {
    const values = valuesOrDefaults({ count, seconds, ...path }, given);
    return {
      from: { x: values.fromX, y: values.fromY },
      to: { x: values.toX, y: values.toY },
      easing: values.easing,
      wholeRows: values.wholeRows,
      added: addsScreens ? values.count - selectedScreens.length : 0,
      seconds: asksSeconds ? values.seconds : undefined,
    };
  };
  const where = addsScreens
    ? "on new screens that share this one's layers"
    : `over the ${selectedScreens.length} selected screens`;
  const values = await askValues({
    title: "Animate Layer",
    description: `Moves “${name}” step by step, ${where}. From and To say where its top left corner starts and ends. A layer larger than the screen pans.`,
    action: "Animate",
    options,
    preview: (typed) => <TweenPreview tween={tweenOf(typed)} />,
  });
  if (values) animateLayer(tweenOf(values));
}
