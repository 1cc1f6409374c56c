import { compile, type CompileOptions } from "../../shared/compiler/compile.js";
import { streamCost } from "../../shared/compiler/estimate.js";
import { parkingFor } from "../../shared/compiler/parking.js";
import { encodePlainly } from "../../shared/compiler/plain.js";
import { CELLS } from "../../shared/machine/screen/geometry.js";
import { blankScreen, type Screen } from "../../shared/machine/screen/screen.js";
import { ownDrawings } from "../support/drawings.js";
import { seeded } from "../support/random.js";
import { benchmarkScreens } from "../support/reference.js";
import { printTable } from "./figures.js";

type Subject = { name: string; kind: string; screen: Screen; singlePass?: number };

/** The most that each kind of screen may take, as a share of a single pass, and what is hoped for. */
const GOALS = { drawn: ["0.49", "0.45"], painted: ["0.785", "0.72"], bitmap: ["0.67", "0.62"] };

function noise(name: string, lowestCode: number, attributes: number): Subject {
  const [random, screen] = [seeded(1984), blankScreen()];
  for (let cell = 0; cell < CELLS; cell++) {
    screen.codes[cell] = lowestCode + random(256 - lowestCode);
    screen.attributes[cell] = random(attributes);
  }
  return { name, kind: "noise", screen };
}

/** CPU time, which a busy machine upsets less than the clock. The size leaves out the closing 1Ah. */
function measure(screen: Screen, options: Partial<CompileOptions>) {
  const start = process.cpuUsage();
  const { bytes } = compile(screen, options);
  const { user, system } = process.cpuUsage(start);
  return { size: bytes.length - 1, ms: Math.round((user + system) / 1000), seconds: streamCost(bytes).machineSeconds };
}

/** Prints the compiler's sizes and times: for the project's drawings, for noise, and for ../shared/benchmark if there. */
export function benchCompiler() {
  const subjects: Subject[] = [
    ...benchmarkScreens(),
    ...ownDrawings().map((drawing) => ({ ...drawing, kind: "own" })),
    noise("pixelNoise", 0x80, 2),
    noise("cellNoise", 0x20, 16),
  ];
  const results = subjects.map((subject) => {
    const { bytes, screen } = compile(subject.screen, { target: "any", effort: "best" });
    const plain = encodePlainly(screen, parkingFor(screen, "below").row).length;
    const [best, quick] = (["best", "quick"] as const).map((effort) => measure(subject.screen, { effort }));
    return { ...subject, plain, any: bytes.length - 1, best, quick };
  });
  const ratio = (size: number, base?: number) => (base ? (size / base).toFixed(3) : "-");

  printTable([
    ["screen", "plain", "single pass", "any", "quick", "best", "best/single", "quick ms", "best ms", "2X seconds"],
    ...results.map(({ name, plain, singlePass, any, quick, best }) => [
      ...[name, plain, singlePass ?? "-", any, quick.size, best.size, ratio(best.size, singlePass)],
      ...[quick.ms, best.ms, best.seconds.toFixed(2)],
    ]),
  ]);
  printTable([
    ["kind", "plain", "single pass", "any", "quick", "best", "best/single", "must", "aim", "best/plain"],
    ...[...new Set(results.map(({ kind }) => kind))].map((kind) => {
      const total = (size: (result: (typeof results)[number]) => number | undefined) =>
        results.reduce((sum, result) => sum + (result.kind === kind ? (size(result) ?? 0) : 0), 0);
      const [plain, single, best] = [total((r) => r.plain), total((r) => r.singlePass), total((r) => r.best.size)];
      const others = [total((r) => r.any), total((r) => r.quick.size)];
      return [
        kind,
        plain,
        single || "-",
        ...others,
        best,
        ratio(best, single),
        ...(GOALS[kind] ?? ["-", "-"]),
        ratio(best, plain),
      ];
    }),
  ]);
  const median = results.map(({ quick }) => quick.ms).sort((a, b) => a - b)[results.length >> 1];
  const worst = Math.max(...results.map(({ best }) => best.ms));
  console.log(`quick: ${median} ms median; best: ${worst} ms at worst; ${process.resourceUsage().maxRSS >> 10} MB`);
}
