import { type ReactNode, useMemo } from "react";
import type { Rgb } from "../../shared/machine/screen/phosphor.js";
import { differingCells, type Screen } from "../../shared/machine/screen/screen.js";
import type { Drawing } from "../../shared/model/document/document.js";
import { blankPlanes, flatten, NO_GLYPH, seenPattern } from "../../shared/model/document/planes.js";
import { drawingOf } from "../store/editor.js";
import { useShownLazily } from "../store/use-shown-lazily.js";
import { useView, zoomOf } from "../store/view.js";
import { TubeCanvas } from "../widgets/ScreenView.js";

/** Red behind and blue ahead, as in other animation programs. */
const SKINS: readonly { name: string; step: number; colour: Rgb }[] = [
  { name: "before", step: -1, colour: [130, 36, 36] },
  { name: "after", step: 1, colour: [36, 70, 165] },
];

/** Only what the current screen does not have, so that its own picture keeps its colour. */
function differences(neighbour: Drawing, current: Drawing): Screen {
  const skin = blankPlanes();
  for (const cell of differingCells(flatten(neighbour), flatten(current))) {
    if (neighbour.glyphs[cell] === NO_GLYPH) {
      const covered = current.glyphs[cell] === NO_GLYPH ? seenPattern(current, cell) : 0;
      skin.patterns[cell] = seenPattern(neighbour, cell) & ~covered;
    } else {
      skin.glyphs[cell] = neighbour.glyphs[cell];
      skin.attributes[cell] = neighbour.attributes[cell];
    }
  }
  return flatten(skin);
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
