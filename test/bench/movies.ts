import { streamCost } from "../../shared/compiler/estimate.js";
import { movieWriter } from "../../shared/formats/stream/movie.js";
import { type } from "../firmware/rig/machines.js";
import { Audience, benchmarkMovies, DELTA_PASS, framesOf, watch } from "../support/movies.js";
import { printTable } from "./figures.js";

const TIMED = ["ball", "menu", "sprite"];
const WRITTEN_SECONDS = 5.75;
const T_STATES_A_SECOND = 4e6;

/** On the 2X's firmware where that is at hand, and otherwise by the terminal model's stopwatch. */
function firstToLast(bytes: Uint8Array, frames) {
  if (!process.env.KAYPRO_FIRMWARE) return watch(bytes, frames).audience.firstToLast;
  const audience = new Audience(frames);
  type("2x", bytes, (screen, tStates) => audience.see(screen, tStates / T_STATES_A_SECOND));
  return audience.firstToLast;
}

function measure({ name, document }) {
  const start = performance.now();
  const timed = movieWriter.write(document, {}, "").bytes;
  const exportSeconds = (performance.now() - start) / 1000;
  const [bare, any] = ["stock", "any"].map((target) => movieWriter.write(document, { target, waits: false }, "").bytes);
  const waited = streamCost(timed).machineSeconds - streamCost(bare).machineSeconds;
  const played = firstToLast(timed, framesOf(document));
  return { name, exportSeconds, played, waited, timed: timed.length, bare: bare.length, any: any.length };
}

/** Prints the sizes and times of the benchmark's seven movies. */
export function benchMovies() {
  const results = benchmarkMovies().map(measure);
  const total = (of, among = results) => among.reduce((sum, result) => sum + of(result), 0);
  const delta = ({ name }) => DELTA_PASS[name];
  printTable([
    ["movie", "delta pass", "no waits", "ratio", "any", "with waits", "first-last s", "export s"],
    ...results.map((result) => [
      ...[result.name, delta(result), result.bare, (result.bare / delta(result)).toFixed(3), result.any, result.timed],
      ...[result.played.toFixed(3), result.exportSeconds.toFixed(1)],
    ]),
  ]);

  const onTime = results.filter(({ name }) => TIMED.includes(name));
  const worstError = Math.max(...onTime.map(({ played }) => Math.abs(played / WRITTEN_SECONDS - 1)));
  const waitingBytes = total(({ timed, bare }) => timed - bare, onTime) / total(({ waited }) => waited, onTime);
  printTable(
    [
      ["", "result", "must", "aim"],
      ["bytes without waits / delta pass", (total(({ bare }) => bare) / total(delta)).toFixed(3), "0.50", "0.38"],
      [
        `timing error, ${process.env.KAYPRO_FIRMWARE ? "2X firmware" : "model only"}`,
        `${(100 * worstError).toFixed(1)}%`,
        "10%",
        "3%",
      ],
      ["bytes for a second of waiting", waitingBytes.toFixed(0), 200, 90],
      ["seconds to export, at worst", Math.max(...results.map(({ exportSeconds }) => exportSeconds)).toFixed(1), 15, 5],
    ],
    34,
  );
}
