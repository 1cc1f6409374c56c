// The manual's walk-throughs, followed word for word: in the window, and then on the Kaypro's real firmware.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { latin1Text } from "../../shared/base/bytes.js";
import { COLUMNS } from "../../shared/machine/screen/geometry.js";
import { differingCells } from "../../shared/machine/screen/screen.js";
import type { Document } from "../../shared/model/document/document.js";
import { flatten } from "../../shared/model/document/planes.js";
import { decodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import { Kaypro } from "../firmware/rig/kaypro.js";
import { boot, firmware, MACHINES } from "../firmware/rig/machines.js";
import { watchFrames } from "../support/frame-times.js";
import { type Editor, expect, kaypaint, test } from "./support/editor";
import { stillLifePng } from "./support/still-life";
import { takePicture, WalkThrough } from "./support/walk-through";

const WINDOW = { width: 1280, height: 800 };
const PROMPT = "A0>";

type Machine = ReturnType<typeof boot>;

interface Lesson {
  page: string;
  /** Of the .kaypaint and the .img that the steps write. */
  name: string;
  /** Checks that the steps made what the page promises. */
  check: (editor: Editor, document: Document) => Promise<void> | void;
  /** Types the keys, and checks the screen. */
  watch: (machine: Machine, type: () => void, document: Document) => void;
}

function expectShown(machine: Machine, { screens }: Document, promptRow?: number) {
  const screen = machine.screen();
  const prompt = promptRow === undefined ? [] : [...PROMPT].map((_, column) => promptRow * COLUMNS + column);
  expect(differingCells(screen, flatten(screens.at(-1)!))).toEqual(prompt);
  expect(latin1Text(Uint8Array.from(prompt, (cell) => screen.codes[cell]))).toBe(PROMPT.slice(0, prompt.length));
}

const layerNames = ({ screens }: Document) => screens[0].layers!.map(({ layer }) => layer.name);

const LESSONS: Lesson[] = [
  {
    page: "make-a-menu.md",
    name: "menu",
    async check(editor, document) {
      expect(layerNames(document)).toEqual(["Layer 1", "MY KAYPRO"]);
      expect((await editor.text())[16]).toContain("COPY     Copy a disk");
      await editor.expectLit([[52, 41]], [[52, 49]]);
    },
    watch(machine, type, document) {
      type();
      expectShown(machine, document, 20);
    },
  },
  {
    page: "make-a-photo.md",
    name: "photo",
    check(_, document) {
      expect(layerNames(document)).toEqual(["still life", "GREETINGS"]);
      expect(document.screens[0].layers![0].layer.recipe?.box.width).toBe(160);
    },
    watch(machine, type, document) {
      type();
      expectShown(machine, document);
      machine.run(" ");
      expect(latin1Text(machine.screen().codes).trim()).toBe(PROMPT);
    },
  },
  {
    page: "make-an-animation.md",
    name: "ball",
    check(_, { screens }) {
      const places = screens.map(({ layers }) => layers!.at(-1)!.x);
      expect([places.length, new Set(places).size]).toEqual([24, 12]);
      expect(places.toReversed()).toEqual(places);
    },
    watch(machine, type, document) {
      // The ball rests for two screens at each end, and the machine has nothing to draw for the second.
      const moves = [...document.screens, ...document.screens, ...document.screens].filter(
        (screen, at, all) => at === 0 || differingCells(flatten(screen), flatten(all[at - 1])).length > 0,
      );
      const times = watchFrames(machine, moves);
      type();
      expect(times).toHaveLength(moves.length);
      expect(Math.round(times.at(-1)! - times[0])).toBe(18);
      expectShown(machine, document, 18);
    },
  },
];

for (const { page, name, check, watch } of LESSONS)
  test.describe.serial(page, () => {
    const walkThrough = new WalkThrough(page);
    let made: { document: Document; image: Uint8Array };

    test("its steps work in the window", async ({ launch }) => {
      const editor = await launch({ welcome: true });
      await editor.resize(WINDOW.width, WINDOW.height);
      writeFileSync(editor.file("still life.png"), stillLifePng());
      await walkThrough.followInWindow(editor, "still life.png");
      const [document, image] = ["kaypaint", "img"].map((ending) => readFileSync(editor.file(`${name}.${ending}`)));
      made = { document: decodeDocument(document), image: Uint8Array.from(image) };
      await check(editor, made.document);
    });

    test("its commands show the same on the Kaypro", () => {
      test.skip(!process.env.KAYPRO_FIRMWARE, "needs KAYPRO_FIRMWARE");
      const machine = boot("2x");
      machine.disks[1] = made.image;
      watch(machine, () => walkThrough.kayproKeys.forEach((keys) => machine.run(keys)), made.document);
    });
  });

test.describe.serial("to-the-kaypro.md", () => {
  const walkThrough = new WalkThrough("to-the-kaypro.md");
  const example = "assets/examples/menu.kaypaint";
  let image: Uint8Array;

  test("its steps add to the reader's own disk", async ({ launch }) => {
    const editor = await launch({ args: [resolve(example)] });
    await expect(editor.page).toHaveTitle(/^menu/);
    if (process.env.KAYPRO_FIRMWARE) writeFileSync(editor.file("boot.img"), firmware(MACHINES["2x"].disk));
    else kaypaint("disk", editor.file("boot.img"), "LICENSE");
    await walkThrough.followInWindow(editor, "boot.img");
    await expect(editor.notices).toContainText("Put MENU.TXT on boot.img");
    image = Uint8Array.from(readFileSync(editor.file("boot.img")));
  });

  test("the Kaypro starts from that disk, and its command shows the picture", () => {
    test.skip(!process.env.KAYPRO_FIRMWARE, "needs KAYPRO_FIRMWARE");
    const machine = new Kaypro(firmware(MACHINES["2x"].rom), [image]);
    for (let tries = 0; tries < 20 && !latin1Text(machine.screen().codes).includes(PROMPT); tries++)
      machine.run("", 2e7);
    walkThrough.kayproKeys.forEach((keys) => machine.run(keys));
    expectShown(machine, decodeDocument(readFileSync(example)), 23);
  });
});

test("the README's picture is the example animation, from the welcome page", async ({ launch }) => {
  const editor = await launch({ welcome: true });
  await editor.resize(WINDOW.width, WINDOW.height);
  await editor.button("Animation").click();
  await editor.button("Screen 1").waitFor();
  await editor.keys(...Array<string>(13).fill("PageDown"));
  await expect(editor.button("Screen 14")).toContainText(/\d+ B/);
  await takePicture(editor, "pictures/editor.png");
});
