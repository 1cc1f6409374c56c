import type { ReactNode } from "react";
import manifest from "../../../package.json" with { type: "json" };
import { notLoaded } from "../../../shared/base/errors.js";
import { printable } from "../../../shared/base/wording.js";
import { decodeDocument } from "../../../shared/formats/kaypaint/kaypaint.js";
import type { Document } from "../../../shared/model/document/document.js";
import { flatten } from "../../../shared/model/document/planes.js";
import type { FileHandle } from "../../../shared/platform/platform.js";
import { showDocument } from "../../files/windows.js";
import { firstPaint } from "../../platform/first-paint.js";
import { platform } from "../../platform/platform.js";
import { showDialog, type Close } from "../../store/dialogs.js";
import { changeSettings, useSettings } from "../../store/settings.js";
import { Dialog } from "../../widgets/Dialog.js";
import { TubeCanvas } from "../../widgets/ScreenView.js";
import { Keys } from "../../widgets/Tip.js";
import { chooseAndOpen } from "./open-file.js";

const EXAMPLES = {
  splash: "Splash screen",
  menu: "Menu",
  chart: "Chart",
  picture: "Dithered picture",
  card: "Greeting card",
  show: "Show",
  train: "Animation",
};
const MAX_RECENT = 5;

interface WelcomeProps {
  readonly examples: readonly { name: string; label: string; document: Document }[];
  readonly recent: readonly FileHandle[];
  /** Closes it with what to do next. */
  readonly close: Close<() => unknown>;
}

function WelcomeDialog({ examples, recent, close }: WelcomeProps): ReactNode {
  const atStart = useSettings(({ showWelcome }) => showWelcome);
  return (
    <Dialog
      wide
      title="Welcome to KayPaint"
      description="Draw a screen for your 1984 Kaypro, or start from one of these."
      onClose={close}
    >
      <div className="gallery examples">
        {examples.map(({ name, label, document }) => (
          <button
            key={name}
            type="button"
            className="card"
            onClick={() => close(() => showDocument(document, { name, token: null, stream: null }))}
          >
            <TubeCanvas className="thumbnail" screen={flatten(document.screens[0])} />
            {label}
          </button>
        ))}
      </div>
      <div className="form welcome">
        <button type="button" className="button primary" data-focus onClick={() => close()}>
          Start Drawing
        </button>
        <button type="button" className="button" onClick={() => close(() => chooseAndOpen("Open"))}>
          Open a Picture…
        </button>
        <div className="advice">
          <ol>
            <li>Draw with the tools on the left. The right mouse button erases.</li>
            <li>
              Export a .TXT with <Keys chord="Mod+E" />
            </li>
            <li>
              Put it on a disk, and <code>TYPE</code> it.
            </li>
          </ol>
          <p>
            <Keys chord="Mod+K" /> finds any command.
            <br />
            <Keys chord="Mod+Shift+H" /> opens the manual.
          </p>
        </div>
        {recent.length > 0 && <h3>Recent</h3>}
        {recent.slice(0, MAX_RECENT).map(({ token, name }) => (
          <button
            key={token}
            type="button"
            className="recent caption"
            onClick={() => close(() => platform.desktop?.openRecent(token))}
          >
            {printable(name)}
          </button>
        ))}
        <span className="grow" />
        <label className="row quiet">
          <input
            type="checkbox"
            checked={atStart}
            onChange={({ target }) => changeSettings({ showWelcome: target.checked })}
          />
          <span className="grow">Show at start-up</span> Version {manifest.version}
        </label>
      </div>
    </Dialog>
  );
}

/** On a slow connection the examples come late, and must not interrupt somebody who has begun. */
export async function showWelcomeAtStart(): Promise<void> {
  let hasBegun = false;
  for (const type of ["keydown", "pointerdown"])
    addEventListener(type, () => (hasBegun = true), { once: true, capture: true });
  await firstPaint();
  await showWelcome(() => !hasBegun);
}

export async function showWelcome(isStillWanted = (): boolean => true): Promise<void> {
  const recent = (await platform.desktop?.recentFiles()) ?? [];
  const { EXAMPLE_FILES } = await import("./example-files.js").catch(notLoaded);
  if (!isStillWanted()) return;
  const examples = Object.entries(EXAMPLES).map(([name, label]) => {
    const text = EXAMPLE_FILES[`../../../assets/examples/${name}.kaypaint`];
    return { name, label, document: decodeDocument(new TextEncoder().encode(text)) };
  });
  const next = await showDialog<() => unknown>(
    (close) => <WelcomeDialog examples={examples} recent={recent} close={close} />,
    { dismissable: true },
  );
  await next?.();
}
