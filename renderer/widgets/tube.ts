import { BLINK } from "../../shared/machine/screen/cell.js";
import { CELLS, DOTS_ACROSS, DOTS_DOWN, DOTS_DOWN_CELL, rowOf } from "../../shared/machine/screen/geometry.js";
import { phosphorShades } from "../../shared/machine/screen/phosphor.js";
import { BLINK_SECONDS, rasterCell } from "../../shared/machine/screen/raster.js";
import { blankScreen, type Screen } from "../../shared/machine/screen/screen.js";
import { fontOf, useSettings } from "../store/settings.js";
import { packedColours } from "./ImageView.js";

/** Paints screens on a 640 x 400 canvas as the tube shows them, blink and all. Only cells that change are painted. */
export class Tube {
  readonly #context: CanvasRenderingContext2D | null;
  readonly #image = new ImageData(DOTS_ACROSS, DOTS_DOWN);
  readonly #dots = new Uint32Array(this.#image.data.buffer);
  readonly #timer = setInterval(() => this.#blink(), BLINK_SECONDS * 1000);
  readonly #stopListening = useSettings.subscribe(() => this.#paint(() => true));
  #screen = blankScreen();
  #blinkedOff = false;

  constructor(canvas: HTMLCanvasElement) {
    this.#context = canvas.getContext("2d", { alpha: false });
    this.#paint(() => true);
  }

  show(screen: Screen): void {
    const before = this.#screen;
    this.#screen = screen;
    this.#paint(
      (cell) => screen.codes[cell] !== before.codes[cell] || screen.attributes[cell] !== before.attributes[cell],
    );
  }

  dispose(): void {
    clearInterval(this.#timer);
    this.#stopListening();
  }

  #blink(): void {
    this.#blinkedOff = !this.#blinkedOff;
    this.#paint((cell) => (this.#screen.attributes[cell] & BLINK) !== 0);
  }

  #paint(isStale: (cell: number) => boolean): void {
    const shades = packedColours(phosphorShades(useSettings.getState().phosphor));
    const options = { font: fontOf(), blinkedOff: this.#blinkedOff };
    let [first, last] = [CELLS, -1];
    for (let cell = 0; cell < CELLS; cell++) {
      if (!isStale(cell)) continue;
      rasterCell(this.#screen, cell, this.#dots, shades, options);
      first = Math.min(first, cell);
      last = cell;
    }
    if (last < 0) return;
    const height = (rowOf(last) + 1 - rowOf(first)) * DOTS_DOWN_CELL;
    this.#context?.putImageData(this.#image, 0, 0, 0, rowOf(first) * DOTS_DOWN_CELL, DOTS_ACROSS, height);
  }
}
