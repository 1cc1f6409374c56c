import { BLINK } from "../../shared/machine/screen/cell.js";
import {
  CELLS,
  DOTS_ACROSS,
  DOTS_DOWN,
  DOTS_PER_PIXEL,
  HEIGHT,
  rowOf,
  ROWS,
  WIDTH,
} from "../../shared/machine/screen/geometry.js";
import { phosphorShades } from "../../shared/machine/screen/phosphor.js";
import { BLINK_SECONDS, rasterCell } from "../../shared/machine/screen/raster.js";
import { blankScreen, type Screen } from "../../shared/machine/screen/screen.js";
import { fontOf, useSettings } from "../store/settings.js";
import { packedColours } from "./ImageView.js";
import { cellResampler } from "./resample.js";

/** From this zoom on, a dot is at least two device pixels, and stretching the canvas loses none of a glyph. */
const MIN_STRETCHED_ZOOM = 2 * DOTS_PER_PIXEL;

/** Paints screens on a canvas as the tube shows them, blink and all. Only cells that change are painted. */
export class Tube {
  readonly #canvas: HTMLCanvasElement;
  readonly #context: CanvasRenderingContext2D | null;
  readonly #dots = new ImageData(DOTS_ACROSS, DOTS_DOWN);
  /** What the canvas holds: the dots themselves, or the dots resampled to the zoom. */
  #image = this.#dots;
  readonly #timer = setInterval(() => this.#blink(), BLINK_SECONDS * 1000);
  readonly #stopListening = useSettings.subscribe(() => this.#paint(() => true));
  #screen = blankScreen();
  #blinkedOff = false;

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
    this.#context = canvas.getContext("2d", { alpha: false });
    this.#setScale(DOTS_PER_PIXEL);
  }

  /** `zoom` is how many device pixels a Kaypro pixel gets. */
  show(screen: Screen, zoom: number = DOTS_PER_PIXEL): void {
    const before = this.#screen;
    this.#screen = screen;
    const scale = zoom < MIN_STRETCHED_ZOOM ? zoom : DOTS_PER_PIXEL;
    if (this.#image.width !== WIDTH * scale) return this.#setScale(scale);
    this.#paint(
      (cell) => screen.codes[cell] !== before.codes[cell] || screen.attributes[cell] !== before.attributes[cell],
    );
  }

  dispose(): void {
    clearInterval(this.#timer);
    this.#stopListening();
  }

  #setScale(scale: number): void {
    this.#image = scale === DOTS_PER_PIXEL ? this.#dots : new ImageData(WIDTH * scale, HEIGHT * scale);
    this.#canvas.width = this.#image.width;
    this.#canvas.height = this.#image.height;
    this.#paint(() => true);
  }

  #blink(): void {
    this.#blinkedOff = !this.#blinkedOff;
    this.#paint((cell) => (this.#screen.attributes[cell] & BLINK) !== 0);
  }

  #paint(isStale: (cell: number) => boolean): void {
    const shades = packedColours(phosphorShades(useSettings.getState().phosphor));
    const options = { font: fontOf(), blinkedOff: this.#blinkedOff };
    const dots = new Uint32Array(this.#dots.data.buffer);
    const resampleCell = this.#image === this.#dots ? undefined : cellResampler(this.#dots, this.#image);
    let [first, last] = [CELLS, -1];
    for (let cell = 0; cell < CELLS; cell++) {
      if (!isStale(cell)) continue;
      rasterCell(this.#screen, cell, dots, shades, options);
      resampleCell?.(cell);
      first = Math.min(first, cell);
      last = cell;
    }
    if (last < 0) return;
    const rowHeight = this.#image.height / ROWS;
    const [top, height] = [rowOf(first) * rowHeight, (rowOf(last) + 1 - rowOf(first)) * rowHeight];
    this.#context?.putImageData(this.#image, 0, 0, 0, top, this.#image.width, height);
  }
}
