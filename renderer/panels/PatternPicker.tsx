import { Popover } from "radix-ui";
import type { ReactNode } from "react";
import { upTo } from "../../shared/base/numbers.js";
import { valuesOrDefaults } from "../../shared/base/options.js";
import { patternHas } from "../../shared/model/drawing/patterns.js";
import { changeDocument, useShown } from "../store/editor.js";
import { toolValuesOf, useToolbox } from "../store/toolbox.js";
import { setToolValues } from "../tools/choices.js";
import { inkOptions, type PatternChoice, patternRows } from "../tools/painting.js";
import { Bitmap } from "../widgets/Bitmap.js";
import { returnFocus } from "../widgets/Dialog.js";

const SIDE = 8;
const LABELS = inkOptions.pattern.choices;

function OwnPattern({ rows }: { rows: readonly number[] }): ReactNode {
  const flip = (x: number, y: number): void => {
    changeDocument({ ownPattern: rows.with(y, rows[y] ^ (0x80 >> x)) });
    setToolValues({ pattern: "own" });
  };
  return (
    <div className="own-pattern" role="group" aria-label="Your own pattern">
      {upTo(SIDE).flatMap((y) =>
        upTo(SIDE).map((x) => (
          <button
            key={`${x},${y}`}
            type="button"
            aria-label={`Dot ${x},${y}`}
            aria-pressed={patternHas(rows, x, y)}
            onClick={() => flip(x, y)}
          />
        )),
      )}
    </div>
  );
}

export function PatternPicker(): ReactNode {
  const chosen = useToolbox((toolbox) => valuesOrDefaults(inkOptions, toolValuesOf(toolbox)).pattern);
  const ownPattern = useShown(({ document }) => document.ownPattern);
  const swatch = (choice: PatternChoice): ReactNode => (
    <Bitmap className="swatch" rows={patternRows(choice, { ownPattern })} />
  );
  return (
    <Popover.Root>
      <Popover.Trigger
        className="button"
        aria-label={`Pattern: ${LABELS[chosen]}`}
        title={`Pattern: ${LABELS[chosen]}`}
      >
        {swatch(chosen)} <span className="pattern-label">Pattern</span>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="popover" aria-label="Patterns" sideOffset={6} onCloseAutoFocus={returnFocus}>
          <div className="patterns">
            {(Object.keys(LABELS) as PatternChoice[]).map((choice) => (
              <Popover.Close
                key={choice}
                aria-pressed={choice === chosen}
                onClick={() => setToolValues({ pattern: choice })}
              >
                {swatch(choice)} {LABELS[choice]}
              </Popover.Close>
            ))}
          </div>
          <div>
            <p className="quiet">Click dots to draw your own</p>
            <OwnPattern rows={ownPattern} />
          </div>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
