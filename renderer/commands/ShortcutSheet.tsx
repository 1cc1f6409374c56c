import type { ReactNode } from "react";
import { showDialog } from "../store/dialogs.js";
import { Dialog } from "../widgets/Dialog.js";
import { Keys } from "../widgets/Tip.js";
import { type CommandMenu, keysOf } from "./command.js";

interface Line {
  readonly label: string;
  readonly keys?: readonly string[];
}

const MOUSE: readonly Line[] = [
  { label: "Clear", keys: ["Right button"] },
  { label: "Straight, square or round", keys: ["Shift+Drag"] },
  { label: "Pick a glyph", keys: ["Alt+Click"] },
  { label: "Pan", keys: ["Space+Drag", "Middle"] },
  { label: "Zoom", keys: ["Mod+Wheel"] },
];
const MAX_KEYS_SHOWN = 2;

function Section({ title, lines }: { title: string; lines: readonly Line[] }): ReactNode {
  return (
    <section>
      <h3>{title}</h3>
      {lines.map(
        (line) =>
          keysOf(line).length > 0 && (
            <div key={line.label} className="row">
              <span className="grow">{line.label}</span>
              {keysOf(line)
                .slice(0, MAX_KEYS_SHOWN)
                .map((chord) => (
                  <Keys key={chord} chord={chord} />
                ))}
            </div>
          ),
      )}
    </section>
  );
}

export async function showShortcutSheet(sections: readonly CommandMenu[]): Promise<void> {
  await showDialog(
    (close) => (
      <Dialog wide title="Keyboard Shortcuts" onClose={close}>
        <div className="shortcuts" role="group" aria-label="Shortcuts" tabIndex={0} data-focus>
          <div>
            <Section title="Mouse" lines={MOUSE} />
            {sections.map(({ label, groups }) => (
              <Section key={label} title={label} lines={groups.flat().filter((entry) => entry !== "recentFiles")} />
            ))}
          </div>
        </div>
      </Dialog>
    ),
    { dismissable: true },
  );
}
