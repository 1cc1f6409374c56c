import { Dialog } from "radix-ui";
import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useMemo, useState } from "react";
import { blankScreen } from "../../../shared/machine/screen/screen.js";
import { flatten } from "../../../shared/model/document/planes.js";
import { TRANSITION_SECONDS, transitionFrame } from "../../../shared/model/show/transitions.js";
import { platform } from "../../platform/platform.js";
import { showDialog, type Close } from "../../store/dialogs.js";
import { shownDocument } from "../../store/editor.js";
import { useShowFrame } from "../../store/link.js";
import { returnFocus } from "../../widgets/Dialog.js";
import { TubeCanvas } from "../../widgets/ScreenView.js";
import { useClock } from "../../widgets/use-clock.js";

const BACK_KEYS = ["ArrowLeft", "ArrowUp", "PageUp", "Backspace"];
/** A screen's overrun comes out of the next, so that short ones keep their pace. A long stall is not made up for. */
const MAX_OVERRUN_SECONDS = 0.1;
const IDLE_KEYS = ["Escape", "Shift", "Control", "Alt", "Meta"];

function ShowPlayer({ first, loop, close }: { first: number; loop: boolean; close: Close }): ReactNode {
  const { screens } = shownDocument();
  const [{ index, from, elapsed }, setPlace] = useState({ index: first, from: blankScreen(), elapsed: 0 });
  const { transition, seconds } = screens[index];
  const screen = useMemo(() => flatten(screens[index]), [screens, index]);
  const arriving = TRANSITION_SECONDS[transition];
  const frame = elapsed < arriving ? transitionFrame(from, screen, transition, elapsed / arriving) : screen;
  useLayoutEffect(() => useShowFrame.setState(frame, true), [frame]);
  useLayoutEffect(() => (): void => useShowFrame.setState(null), []);

  const goTo = (next: number, overrun = 0): void => {
    if (next === screens.length && !loop) close();
    else setPlace({ index: Math.max(0, next) % screens.length, from: screen, elapsed: overrun });
  };
  useClock(elapsed < arriving || seconds !== null, (step) => {
    const overrun = elapsed + step - arriving - (seconds ?? Infinity);
    if (overrun >= 0) goTo(index + 1, Math.min(overrun, MAX_OVERRUN_SECONDS));
    else setPlace({ index, from, elapsed: elapsed + step });
  });
  useEffect(() => {
    // A browser may refuse, and then the show fills the tab.
    platform.setFullScreen(true).catch(() => undefined);
    return (): void => void platform.setFullScreen(false).catch(() => undefined);
  }, []);
  useEffect(() => {
    // In a browser, Esc leaves the full screen and never reaches the page.
    const endWithFullScreen = (): unknown => document.fullscreenElement ?? close();
    addEventListener("fullscreenchange", endWithFullScreen);
    return (): void => removeEventListener("fullscreenchange", endWithFullScreen);
  }, [close]);
  const key = ({ key, repeat }: KeyboardEvent): void => {
    if (!repeat && !IDLE_KEYS.includes(key)) goTo(index + (BACK_KEYS.includes(key) ? -1 : 1));
  };

  return (
    <Dialog.Root open onOpenChange={() => close()}>
      <Dialog.Content className="show" onKeyDown={key} onClick={() => goTo(index + 1)} onCloseAutoFocus={returnFocus}>
        <Dialog.Title hidden>
          Show, screen {index + 1} of {screens.length}
        </Dialog.Title>
        <TubeCanvas screen={frame} />
        <Dialog.Description>Any key shows the next screen, ← the one before, and Esc ends the show.</Dialog.Description>
      </Dialog.Content>
    </Dialog.Root>
  );
}

export async function playShow(first: number, loop = false): Promise<void> {
  await showDialog((close) => <ShowPlayer first={first} loop={loop} close={close} />);
}
