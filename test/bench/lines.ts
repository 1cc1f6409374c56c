import { compile, type CompileOptions } from "../../shared/compiler/compile.js";
import { openFile } from "../../shared/formats/open.js";
import { decodeDocument, encodeDocument } from "../../shared/formats/kaypaint/kaypaint.js";
import type { LineCommand } from "../../shared/machine/terminal/parser.js";
import { hintsOf } from "../../shared/model/document/hints.js";
import { flatten } from "../../shared/model/document/planes.js";
import { knownSize, lineDrawings, streamOfLines } from "../support/line-drawings.js";
import { median, printTable } from "./figures.js";

const SEEDS = [11, 12, 13];
const WAYS = [
  { name: "hints, quick", effort: "quick", hinted: true },
  { name: "hints, best", effort: "best", hinted: true },
  { name: "bare, quick", effort: "quick", hinted: false },
  { name: "bare, best", effort: "best", hinted: false },
] as const;

/** The lines are opened as a stream, saved, and opened again. The size leaves out the closing 1Ah. */
function measure(lines: LineCommand[], effort: CompileOptions["effort"], hinted: boolean) {
  const { document } = openFile({ name: "LINES.TXT", bytes: streamOfLines(lines) });
  const [drawing] = decodeDocument(encodeDocument(document)).screens;
  const start = process.cpuUsage();
  const { bytes } = compile(flatten(drawing), { effort }, hinted ? hintsOf(drawing) : []);
  const { user, system } = process.cpuUsage(start);
  return { size: bytes.length - 1, known: knownSize(lines), ms: Math.round((user + system) / 1000) };
}

type Result = ReturnType<typeof measure>;

function ratio(results: Result[]) {
  const total = (field: "size" | "known") => results.reduce((sum, result) => sum + result[field], 0);
  return (total("size") / total("known")).toFixed(3);
}

/** Prints the sizes of line drawings against the 6N + 6 bytes that drew them, and the CPU times. */
export function benchLines() {
  const drawings = SEEDS.flatMap(lineDrawings);
  // So that the first times are not those of an engine that is warming up.
  for (const { lines } of lineDrawings(0)) for (const { effort, hinted } of WAYS) measure(lines, effort, hinted);
  const measured = drawings.map((drawing) => ({
    ...drawing,
    results: WAYS.map(({ effort, hinted }) => measure(drawing.lines, effort, hinted)),
  }));
  const rows = [
    ...lineDrawings(0).map(({ name }) => ({ name, group: measured.filter((each) => each.name === name) })),
    { name: "total of the four", group: measured.filter(({ inTotal }) => inTotal) },
  ];
  const print = (title: string, figure: (results: Result[]) => string | number) =>
    printTable([
      [title, ...WAYS.map(({ name }) => name)],
      ...rows.map(({ name, group }) => [
        name,
        ...WAYS.map((_, way) => figure(group.map(({ results }) => results[way]))),
      ]),
    ]);
  print("size / (6N + 6)", ratio);
  print("CPU ms, median", (results) => median(results.map(({ ms }) => ms)));
}
