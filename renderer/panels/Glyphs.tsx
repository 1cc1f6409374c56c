import { type KeyboardEvent, memo, type ReactNode, useEffect, useState } from "react";
import { clamp, upTo } from "../../shared/base/numbers.js";
import { canShow, type Target } from "../../shared/compiler/targets.js";
import { DIM, FIRST_BLOCK, INVERSE, UNDERLINE } from "../../shared/machine/screen/cell.js";
import type { Font } from "../../shared/machine/screen/font.js";
import { DOTS_DOWN_CELL } from "../../shared/machine/screen/geometry.js";
import { type GlyphSlot, PALETTE_SLOTS } from "../../shared/model/document/document.js";
import { describeGlyph, fillSlot } from "../editing/glyphs.js";
import { typeGlyph } from "../editing/typing.js";
import { firstPaint } from "../platform/first-paint.js";
import { caretOf } from "../store/activity.js";
import { shown, useShown } from "../store/editor.js";
import { fontOf, useSettings } from "../store/settings.js";
import { useCompileValues } from "../store/target.js";
import { useToolbox } from "../store/toolbox.js";
import { chooseSlot } from "../tools/choices.js";
import { AttributeToggles } from "../widgets/AttributeToggles.js";
import { Bitmap, pathOfRows } from "../widgets/Bitmap.js";
import { focusCanvas } from "../widgets/focus.js";

const CODES = 2 * FIRST_BLOCK;
const CODES_IN_ROW = 32;
const STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -CODES_IN_ROW,
  ArrowDown: CODES_IN_ROW,
};

/** A place in the chart, as `.chart` lays them out: a cell's dots, with a border of one. */
const PLACE = { width: 10, height: 18 };

function rowsOfGlyph(font: Font, code: number): Uint8Array {
  return font.slice(code * DOTS_DOWN_CELL, (code + 1) * DOTS_DOWN_CELL);
}

/** All the glyphs as one drawing: with one each, the window takes longer to paint every frame. */
const ChartGlyphs = memo(function ChartGlyphs({ font }: { font: Font }): ReactNode {
  const paths = upTo(CODES).map((code) => {
    const [column, row] = [code % CODES_IN_ROW, Math.floor(code / CODES_IN_ROW)];
    return pathOfRows(rowsOfGlyph(font, code), { x: column * PLACE.width + 1, y: row * PLACE.height + 1 });
  });
  return (
    <svg className="bitmap" aria-hidden>
      <path d={paths.join("")} />
    </svg>
  );
});

function Glyph({ code, attributes, font }: GlyphSlot & { font: Font }): ReactNode {
  const ink = rowsOfGlyph(font, code);
  if (attributes & UNDERLINE) ink[DOTS_DOWN_CELL - 1] = 0xff;
  return (
    <Bitmap
      className={attributes & DIM ? "glyph faint" : "glyph"}
      rows={attributes & INVERSE ? ink.map((row) => ~row) : ink}
    />
  );
}

function choose(code: number): void {
  fillSlot({ code });
  if (!caretOf(shown())) chooseSlot(useToolbox.getState().slot);
}

/** While text is being typed, a click types the glyph instead. */
function typeOr(glyph: GlyphSlot, otherwise: () => void): void {
  if (!caretOf(shown())) return otherwise();
  typeGlyph(glyph);
  focusCanvas();
}

const ChartEntry = memo(function ChartEntry(props: { code: number; chosen: boolean; target: Target }): ReactNode {
  const { code, chosen, target } = props;
  const showable = canShow(target, code);
  const label =
    describeGlyph({ code, attributes: 0 }) +
    (showable ? "" : "; the chosen target cannot show it, so Export puts a similar glyph in its place");
  return (
    <div
      id={`code-${code}`}
      role="option"
      aria-selected={chosen}
      aria-label={label}
      title={label}
      className={showable ? undefined : "unshown"}
      onClick={() => typeOr({ code, attributes: 0 }, () => choose(code))}
    />
  );
});

export function Glyphs(): ReactNode {
  const palette = useShown(({ document }) => document.palette);
  const slot = useToolbox((toolbox) => toolbox.slot);
  const font = useSettings(fontOf);
  const { target } = useCompileValues();
  const { code, attributes } = palette[slot];
  // The chart is most of the window's elements, so it follows the first frame.
  const [entries, setEntries] = useState(0);
  useEffect(() => void firstPaint().then(() => setEntries(CODES)), []);
  const step = (event: KeyboardEvent): void => {
    if (!Object.hasOwn(STEPS, event.key)) return;
    event.preventDefault();
    choose(clamp(code + STEPS[event.key], 0, CODES - 1));
  };
  return (
    <>
      <div className="slots" role="group" aria-label="Glyph slots">
        {palette.map((glyph, index) => {
          const key = (index + 1) % PALETTE_SLOTS;
          const label = `Slot ${key}: ${describeGlyph(glyph)}`;
          return (
            <button
              key={key}
              type="button"
              aria-label={label}
              title={label}
              aria-pressed={index === slot}
              onClick={() => typeOr(glyph, () => chooseSlot(index))}
            >
              <Glyph {...glyph} font={font} />
              {key}
            </button>
          );
        })}
      </div>
      <div
        className="chart"
        role="listbox"
        aria-label="Glyph chart"
        aria-activedescendant={`code-${code}`}
        tabIndex={0}
        onKeyDown={step}
      >
        {upTo(entries).map((each) => (
          <ChartEntry key={each} code={each} chosen={each === code} target={target} />
        ))}
        {entries > 0 && <ChartGlyphs font={font} />}
      </div>
      <div className="row">
        <span
          className="grow quiet caption"
          title="The chosen target cannot show these glyphs, so Export puts similar ones in their place."
        >
          <span className="unshown key" /> Red: replaced on export
        </span>
        <AttributeToggles
          subject="glyph"
          attributes={attributes}
          onChange={(changed) => fillSlot({ attributes: changed })}
        />
      </div>
    </>
  );
}
