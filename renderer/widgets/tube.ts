import { BLINK } from "../../shared/machine/screen/cell.js";
import {
  COLUMNS,
  DOTS_ACROSS_CELL,
  DOTS_DOWN_CELL,
  DOTS_PER_PIXEL,
  toPixels,
} from "../../shared/machine/screen/geometry.js";
import { phosphorShades, type Rgb, shadesOf } from "../../shared/machine/screen/phosphor.js";
import { BLINK_SECONDS, rasterCell } from "../../shared/machine/screen/raster.js";
import { blankScreen, type Screen } from "../../shared/machine/screen/screen.js";
import { fontOf, useSettings } from "../store/settings.js";
import { packedColours } from "./ImageView.js";
import { cellResampler } from "./resample.js";

/** From this zoom on, a dot is at least two device pixels, and stretching the canvas loses none of a glyph. */
const MIN_STRETCHED_ZOOM = 2 * DOTS_PER_PIXEL;

/** Sixteen sets of attributes, 256 codes, and blinked off or not. */
const CELL_KINDS = 16 * 256 * 2;

/** Paints screens on a canvas as the tube shows them, blink and all. Only cells that change are painted. */
export class Tube {
  readonly #canvas: HTMLCanvasElement;
  readonly #colour: Rgb | undefined;
  readonly #context: CanvasRenderingContext2D | null;
  readonly #timer = setInterval(() => this.#blink(), BLINK_SECONDS * 1000);
  readonly #stopListening = useSettings.subscribe(() => this.#hasShown && this.#startAgain());
  #hasShown = false;
  #screen = blankScreen();
  #columns = COLUMNS;
  /** Points of the canvas to a Kaypro pixel. */
  #scale = DOTS_PER_PIXEL;
  #image = new ImageData(1, 1);
  /** The points of each kind of cell that has been shown, since dragging a layer changes every cell at once. */
  #cellImages: (BigUint64Array | undefined)[] = [];
  #resample = cellResampler(DOTS_PER_PIXEL);
  #blinkedOff = false;

  /** `colour` takes the place of the phosphor's. */
  constructor(canvas: HTMLCanvasElement, colour?: Rgb) {
    this.#colour = colour;
    this.#canvas = canvas;
    this.#context = canvas.getContext("2d", { alpha: false });
  }

  /** `zoom` is how many device pixels a Kaypro pixel gets. `screen` may have any number of rows and columns. */
  show(screen: Screen, zoom: number = DOTS_PER_PIXEL, columns: number = COLUMNS): void {
    const [before, scale] = [this.#screen, zoom < MIN_STRETCHED_ZOOM ? zoom : DOTS_PER_PIXEL];
    const sameSize = scale === this.#scale && columns === this.#columns && screen.codes.length === before.codes.length;
    [this.#screen, this.#scale, this.#columns] = [screen, scale, columns];
    if (!sameSize || !this.#hasShown) return this.#startAgain();
    this.#paint(
      (cell) => screen.codes[cell] !== before.codes[cell] || screen.attributes[cell] !== before.attributes[cell],
    );
  }

  dispose(): void {
    clearInterval(this.#timer);
    this.#stopListening();
  }

  #startAgain(): void {
    this.#hasShown = true;
    const { x, y } = toPixels({ x: this.#columns, y: this.#screen.codes.length / this.#columns });
    this.#image = new ImageData(x * this.#scale, y * this.#scale);
    this.#canvas.width = this.#image.width;
    this.#canvas.height = this.#image.height;
    this.#cellImages = Array<undefined>(CELL_KINDS);
    this.#resample = cellResampler(this.#scale);
    this.#paint(() => true);
  }

  #blink(): void {
    this.#blinkedOff = !this.#blinkedOff;
    if (this.#hasShown) this.#paint((cell) => (this.#screen.attributes[cell] & BLINK) !== 0);
  }

  /** In pairs of points, which are copied a third faster. A cell is always an even number wide. */
  #imageOf(cell: number): BigUint64Array {
    const { codes, attributes } = this.#screen;
    const blinkedOff = this.#blinkedOff && (attributes[cell] & BLINK) !== 0;
    const key = (attributes[cell] << 9) | (codes[cell] << 1) | Number(blinkedOff);
    let image = this.#cellImages[key];
    if (!image) {
      const dots = new Uint32Array(DOTS_ACROSS_CELL * DOTS_DOWN_CELL);
      const alone = { codes: codes.subarray(cell), attributes: attributes.subarray(cell) };
      const shades = packedColours(
        this.#colour ? shadesOf(this.#colour) : phosphorShades(useSettings.getState().phosphor),
      );
      rasterCell(alone, 0, dots, shades, { font: fontOf(), blinkedOff }, 1);
      image = this.#cellImages[key] = new BigUint64Array(this.#resample(dots).buffer);
    }
    return image;
  }

  #paint(isStale: (cell: number) => boolean): void {
    const [pairs, columns] = [new BigUint64Array(this.#image.data.buffer), this.#columns];
    const { x: width, y: height } = toPixels({ x: this.#scale, y: this.#scale });
    const [pairsInCellRow, pairsInRow] = [width >> 1, this.#image.width >> 1];
    let [left, right, top, bottom] = [columns, -1, -1, -1];
    for (let cell = 0; cell < this.#screen.codes.length; cell++) {
      if (!isStale(cell)) continue;
      const [image, row, column] = [this.#imageOf(cell), Math.floor(cell / columns), cell % columns];
      const corner = row * height * pairsInRow + column * pairsInCellRow;
      for (let x = 0; x < pairsInCellRow; x++)
        for (let from = x, to = corner + x; from < image.length; from += pairsInCellRow, to += pairsInRow)
          pairs[to] = image[from];
      left = Math.min(left, column);
      right = Math.max(right, column);
      if (top < 0) top = row;
      bottom = row;
    }
    if (bottom < 0) return;
    const [across, down] = [right + 1 - left, bottom + 1 - top];
    this.#context?.putImageData(this.#image, 0, 0, left * width, top * height, across * width, down * height);
  }
}
