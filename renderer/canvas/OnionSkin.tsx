import { type ReactNode, useMemo } from "react";
import type { Rgb } from "../../shared/machine/screen/phosphor.js";
import { blankScreen, differingCells, type Screen } from "../../shared/machine/screen/screen.js";
import type { Drawing } from "../../shared/model/document/document.js";
import { flatten } from "../../shared/model/document/planes.js";
import { drawingOf } from "../store/editor.js";
import { useShownLazily } from "../store/use-shown-lazily.js";
import { useView, zoomOf } from "../store/view.js";
import { TubeCanvas } from "../widgets/ScreenView.js";

/** Red behind and blue ahead, as in other animation programs. */
const SKINS: readonly { name: string; step: number; colour: Rgb }[] = [
  { name: "before", step: -1, colour: [150, 40, 40] },
  { name: "after", step: 1, colour: [40, 80, 190] },
];

/** Only the cells that differ, so that a background that stays keeps its own colour. */
function differences(neighbour: Drawing, current: Drawing): Screen {
  const [whole, skin] = [flatten(neighbour), blankScreen()];
  for (const cell of differingCells(whole, flatten(current))) {
    skin.codes[cell] = whole.codes[cell];
    skin.attributes[cell] = whole.attributes[cell];
  }
  return skin;
}

function Skin({ name, step, colour }: (typeof SKINS)[number]): ReactNode {
  const neighbour = useShownLazily(({ document, index }): Drawing | undefined => document.screens[index + step]);
  const current = useShownLazily(drawingOf);
  const zoom = useView(zoomOf);
  const screen = useMemo(() => neighbour && differences(neighbour, current), [neighbour, current]);
  return screen && <TubeCanvas className={`onion-skin ${name}`} screen={screen} zoom={zoom} colour={colour} />;
}

export function OnionSkin(): ReactNode {
  return SKINS.map((skin) => <Skin key={skin.name} {...skin} />);
}
