import { sameBytes } from "../../shared/base/bytes.js";
import { WHOLE_SCREEN } from "../../shared/machine/screen/geometry.js";
import type { Screen } from "../../shared/machine/screen/screen.js";
import { Composer } from "../../shared/model/document/composer.js";
import type { Drawing } from "../../shared/model/document/document.js";
import { flattenCells } from "../../shared/model/document/planes.js";
import { layersOf } from "../../shared/model/document/stack.js";
import { drawingOf, shownDocument, subscribeToEditor } from "../store/editor.js";
import { useShowFrame } from "../store/link.js";
import { reportProblem } from "../store/notices.js";
import { usePlayhead } from "../store/playback.js";

function inFront(): Screen | Drawing {
  // An edit stops playback, but we may hear of it first, when the played screen has already gone.
  return useShowFrame.getState() ?? shownDocument().screens[usePlayhead.getState() ?? -1] ?? drawingOf();
}

/**
 * Gives `show` the screen now, and again as soon as it changes. Until `show` has answered, changes only replace one
 * another, so that no backlog forms. Returns the function that stops it.
 */
export function followCanvas(show: (screen: Screen) => Promise<void>): () => void {
  const composer = new Composer(WHOLE_SCREEN);
  let source: Screen | Drawing | undefined;
  let given: Screen | undefined;
  let isWaiting = false;
  let isStopped = false;

  const handOver = (): void => {
    if (isWaiting || isStopped || source === inFront()) return;
    source = inFront();
    const screen = "codes" in source ? source : flattenCells(composer.compose(layersOf(source)));
    if (given && sameBytes(given.codes, screen.codes) && sameBytes(given.attributes, screen.attributes)) return;
    given = screen;
    isWaiting = true;
    void show(screen)
      .catch(reportProblem)
      .then(() => {
        isWaiting = false;
        handOver();
      });
  };
  const stops = [subscribeToEditor, usePlayhead.subscribe, useShowFrame.subscribe].map((subscribe) =>
    subscribe(handOver),
  );
  handOver();
  return (): void => {
    isStopped = true;
    stops.forEach((stop) => stop());
  };
}
