// The canvases that show the picture. The two that follow the mouse are painted without React.
import { type ReactNode, useLayoutEffect, useRef } from "react";
import { DOTS_ACROSS, DOTS_DOWN } from "../../shared/machine/screen/geometry.js";
import { movedBy, sameRectangle } from "../../shared/machine/screen/rectangles.js";
import type { Screen } from "../../shared/machine/screen/screen.js";
import { Composer } from "../../shared/model/document/composer.js";
import { columnsOf, flattenCells, type Planes, withoutDark } from "../../shared/model/document/planes.js";
import { advancePlayback } from "../editing/playback.js";
import type { Snapshot } from "../store/activity.js";
import { drawingOf, shown, useShown } from "../store/editor.js";
import { screenIn, showsWholeLayer, stackOf } from "../store/layers.js";
import { isPlaying, usePlayback, usePlayhead } from "../store/playback.js";
import { useSettings } from "../store/settings.js";
import { useView, zoomOf } from "../store/view.js";
import { hoverOutcome, subscribeToHover } from "../tools/hover.js";
import { Tube } from "../widgets/tube.js";
import { useClock } from "../widgets/use-clock.js";
import { OnionSkin } from "./OnionSkin.js";
import { placedIn, useVisiblePart, visiblePartOf } from "./work-area.js";

function asViewed(planes: Planes): Screen {
  const { hidden } = useView.getState();
  return flattenCells(
    hidden === 0 ? planes : { ...withoutDark(planes), attributes: planes.attributes.map((bits) => bits & ~hidden) },
  );
}

function shownOrPlayed(): Snapshot {
  const index = usePlayhead.getState();
  return index === null ? shown() : { ...shown(), index };
}

function hovered(): Snapshot | undefined {
  return isPlaying() ? undefined : hoverOutcome().preview;
}

/** Holds only the part of the work area that is in view, since all of a large layer would not fit on a canvas. */
function LiveCanvas({ source, className }: { source: () => Snapshot | undefined; className: string }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const tube = new Tube(element);
    let composer: Composer | undefined;
    let painted: readonly unknown[] = [];
    const paint = (): void => {
      const [snapshot, view] = [source(), useView.getState()];
      const inputs = [snapshot && drawingOf(snapshot), snapshot?.area, view, useVisiblePart.getState()];
      if (inputs.every((input, index) => input === painted[index])) return;
      painted = inputs;
      element.hidden = !snapshot;
      if (!snapshot) return;
      const part = visiblePartOf(snapshot.area);
      Object.assign(element.style, placedIn(snapshot.area, part));
      const area = movedBy(part, snapshot.area);
      if (!composer || !sameRectangle(composer.area, area)) composer = new Composer(area);
      tube.show(asViewed(composer.compose(stackOf(snapshot))), zoomOf(view), columnsOf(part));
    };
    paint();
    const stops = [subscribeToHover, useView.subscribe, useVisiblePart.subscribe, usePlayhead.subscribe].map(
      (subscribe) => subscribe(paint),
    );
    return (): void => {
      stops.forEach((stop) => stop());
      tube.dispose();
    };
  }, [source]);
  return <canvas ref={canvas} className={className} />;
}

function Tracing(): ReactNode {
  const rgba = useView(({ tracing, tracingShown }) => (tracingShown ? tracing : null));
  const paint = (canvas: HTMLCanvasElement | null): void => {
    if (rgba) canvas?.getContext("2d")?.putImageData(new ImageData(rgba, DOTS_ACROSS), 0, 0);
  };
  return rgba && <canvas ref={paint} className="tracing" width={DOTS_ACROSS} height={DOTS_DOWN} />;
}

export function Picture(): ReactNode {
  const area = useShown((snapshot) => snapshot.area);
  const whole = useShown(showsWholeLayer);
  const playing = usePlayback((playback) => playback.playing);
  const onionSkin = useSettings((settings) => settings.onionSkin);
  useClock(playing, advancePlayback);
  return (
    <>
      <LiveCanvas className="picture" source={shownOrPlayed} />
      <LiveCanvas className="hover-preview" source={hovered} />
      <div className={whole ? "screen framed" : "screen"} style={placedIn(area, screenIn({ area }))}>
        {onionSkin && !playing && <OnionSkin />}
        <Tracing />
        <span className="status-line-label">{whole ? "The screen" : "↑ status line"}</span>
      </div>
    </>
  );
}
