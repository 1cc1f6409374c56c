// The layers of the canvas that show the picture. The two that follow the mouse are painted without React.
import { type ReactNode, useLayoutEffect, useMemo, useRef } from "react";
import { DOTS_ACROSS, DOTS_DOWN } from "../../shared/machine/screen/geometry.js";
import type { Screen } from "../../shared/machine/screen/screen.js";
import { flatten, type Planes } from "../../shared/model/document/planes.js";
import { drawingOf, useShown } from "../store/editor.js";
import { useSettings } from "../store/settings.js";
import { useView, type ViewState, zoomOf } from "../store/view.js";
import { hoverOutcome, subscribeToHover } from "../tools/hover.js";
import { TubeCanvas } from "../widgets/ScreenView.js";
import { Tube } from "../widgets/tube.js";

function asViewed(planes: Planes): Screen {
  const { hidden } = useView.getState();
  return flatten(hidden === 0 ? planes : { ...planes, attributes: planes.attributes.map((bits) => bits & ~hidden) });
}

function hovered(): Planes | undefined {
  return hoverOutcome().planes;
}

function LiveCanvas({ planes, className }: { planes: () => Planes | undefined; className: string }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const tube = new Tube(element);
    let painted: { planes?: Planes | undefined; view?: ViewState } = {};
    const paint = (): void => {
      const [next, view] = [planes(), useView.getState()];
      if (next === painted.planes && view === painted.view) return;
      painted = { planes: next, view };
      element.hidden = !next;
      if (next) tube.show(asViewed(next), zoomOf(view));
    };
    paint();
    const stops = [subscribeToHover(paint), useView.subscribe(paint)];
    return (): void => {
      stops.forEach((stop) => stop());
      tube.dispose();
    };
  }, [planes]);
  return <canvas ref={canvas} className={className} />;
}

function OnionSkin(): ReactNode {
  const wanted = useSettings((settings) => settings.onionSkin);
  const previous = useShown(({ document, index }) => (wanted && index > 0 ? document.screens[index - 1] : undefined));
  const zoom = useView(zoomOf);
  const screen = useMemo(() => previous && flatten(previous), [previous]);
  return screen && <TubeCanvas className="onion-skin" screen={screen} zoom={zoom} />;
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
      <LiveCanvas className="picture" planes={drawingOf} />
      <LiveCanvas className="hover-preview" planes={hovered} />
      <OnionSkin />
      <Tracing />
    </>
  );
}
