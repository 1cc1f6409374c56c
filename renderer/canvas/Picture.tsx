// The layers of the canvas that show the picture. The two that follow the mouse are painted without React.
import { type ReactNode, useLayoutEffect, useMemo, useRef } from "react";
import { flatten, type Planes } from "../../shared/model/document/planes.js";
import { DOTS_ACROSS, DOTS_DOWN } from "../../shared/machine/screen/geometry.js";
import type { Screen } from "../../shared/machine/screen/screen.js";
import { useCursor } from "../store/cursor.js";
import { drawingOf, useDocument, usePresent } from "../store/document.js";
import { useSettings } from "../store/settings.js";
import { useView } from "../store/view.js";
import { TubeCanvas } from "../widgets/ScreenView.js";
import { Tube } from "../widgets/tube.js";

function asViewed(planes: Planes): Screen {
  const { hidden } = useView.getState();
  return flatten(hidden === 0 ? planes : { ...planes, attributes: planes.attributes.map((bits) => bits & ~hidden) });
}

/** The picture, with the gesture under way. */
function drawn(): Planes {
  const { gesture, outcome } = useCursor.getState();
  return (gesture && outcome.planes) ?? drawingOf();
}

/** What a click would make of it. */
function hovered(): Planes | undefined {
  const { gesture, outcome } = useCursor.getState();
  return gesture ? undefined : outcome.planes;
}

function LiveCanvas({ planes, className }: { planes: () => Planes | undefined; className: string }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const tube = new Tube(element);
    const paint = (): void => {
      const shown = planes();
      element.hidden = !shown;
      if (shown) tube.show(asViewed(shown));
    };
    paint();
    const stops = [useCursor, useDocument, useView].map((store) => store.subscribe(paint));
    return (): void => [...stops, (): void => tube.dispose()].forEach((stop) => stop());
  }, [planes]);
  return <canvas ref={canvas} className={className} width={DOTS_ACROSS} height={DOTS_DOWN} />;
}

function OnionSkin(): ReactNode {
  const wanted = useSettings((settings) => settings.onionSkin);
  const previous = usePresent(({ document, index }) => (wanted && index > 0 ? document.screens[index - 1] : undefined));
  const screen = useMemo(() => previous && flatten(previous), [previous]);
  return screen && <TubeCanvas className="onion-skin" screen={screen} />;
}

function Tracing(): ReactNode {
  const rgba = useView(({ tracing, tracingShown }) => (tracingShown ? tracing : null));
  const paint = (canvas: HTMLCanvasElement | null): void => {
    if (rgba) canvas?.getContext("2d")?.putImageData(new ImageData(rgba, DOTS_ACROSS), 0, 0);
  };
  return rgba && <canvas ref={paint} className="tracing" width={DOTS_ACROSS} height={DOTS_DOWN} />;
}

export function Picture(): ReactNode {
  return (
    <>
      <LiveCanvas className="picture" planes={drawn} />
      <LiveCanvas className="hover-preview" planes={hovered} />
      <OnionSkin />
      <Tracing />
    </>
  );
}
