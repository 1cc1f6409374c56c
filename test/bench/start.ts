// How soon the command line and the window start, beside an earlier commit. The two take turns, so that both meet the
// same machine.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { appFlags } from "../desktop/support/editor.js";
import { CACHE, ensureRuntime, run, RUNTIME } from "../desktop/support/runtime.mjs";
import { median, printTable } from "./figures.js";

const LAST_RELEASE = "7c186dc";
const [COMMAND_RUNS, LAUNCHES] = [21, 7];
const MS_PER_TICK = 10;
const MENU = resolve("test/fixtures/released/documents/menu.kaypaint");
const COMMANDS = {
  "--version": ["--version"],
  "--help": ["--help"],
  "convert to .vram": ["convert", MENU, "-", "--to", "vram"],
  "convert to .png": ["convert", MENU, "-", "--to", "png"],
};

interface Timing {
  ms: number;
  cpu: number;
}

function built(folder: string) {
  run(process.execPath, ["main/build/ensure.mjs", "build"], { cwd: folder });
  return folder;
}

function checkedOut(revision: string) {
  const commit = run("git", ["rev-parse", "--verify", `${revision}^{commit}`]).trim();
  const folder = join(CACHE, "commits", commit);
  if (!existsSync(folder)) {
    mkdirSync(folder, { recursive: true });
    run("tar", ["x", "-C", folder], {
      input: run("git", ["archive", commit], { encoding: "buffer", maxBuffer: Infinity }),
      stdio: "pipe",
    });
  }
  return folder;
}

/** From /proc: a process's group, its own CPU time, and that of the children that it has waited for. */
function statOf(pid: string) {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1)!.split(" ").map(Number);
  const msAt = (at: number) => MS_PER_TICK * (fields[at] + fields[at + 1]);
  return { group: fields[2], cpu: msAt(11), childrenCpu: msAt(13) };
}

function cpuOfGroup(group: number) {
  return readdirSync("/proc").reduce((total, pid) => {
    try {
      const stat = statOf(pid);
      return /^\d/.test(pid) && stat.group === group ? total + stat.cpu : total;
    } catch {
      return total;
    }
  }, 0);
}

function commandTime(args: string[]): Timing {
  const [started, cpu] = [performance.now(), statOf("self").childrenCpu];
  const { status } = spawnSync(process.execPath, args, { stdio: "ignore" });
  if (status !== 0) throw new Error(`${args.join(" ")} ended with ${status}`);
  return { ms: performance.now() - started, cpu: statOf("self").childrenCpu - cpu };
}

/** From starting the process to the first frame with the editor in it. The debugger joins only afterwards. */
async function launchTime(binary: string, folder: string): Promise<Timing> {
  const started = Date.now();
  const flags = [...appFlags(folder), "--no-sandbox", "--remote-debugging-port=0"];
  const child = spawn(binary, flags, { stdio: "ignore", detached: true });
  try {
    await sleep(5000);
    const cpu = cpuOfGroup(child.pid!);
    const [port] = readFileSync(join(folder, "profile/DevToolsActivePort"), "utf8").split("\n");
    const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
    const [page] = browser.contexts()[0].pages();
    const paint = await page.waitForFunction(
      () => performance.timeOrigin + performance.getEntriesByName("first-contentful-paint")[0]?.startTime,
    );
    const painted = await paint.jsonValue();
    await browser.close();
    return { ms: painted - started, cpu };
  } finally {
    process.kill(-child.pid!, "SIGKILL");
    await once(child, "exit");
  }
}

/** The test runtime, with a built checkout as its app. */
function electronFor(project: string, name: string) {
  const folder = join(CACHE, `start-${name}`);
  rmSync(folder, { recursive: true, force: true });
  run("cp", ["-al", RUNTIME, folder]);
  rmSync(join(folder, "resources/app"), { recursive: true, force: true });
  symlinkSync(project, join(folder, "resources/app"));
  return join(folder, "electron");
}

/** A row of medians. `time` is given 0 for the earlier commit, and 1 for this checkout. */
async function compare(name: string, runs: number, time: (side: number, run: number) => Timing | Promise<Timing>) {
  const timings: Timing[][] = [[], []];
  for (let turn = 0; turn < runs; turn++)
    for (const side of turn % 2 ? [1, 0] : [0, 1]) timings[side].push(await time(side, turn));
  const columns = (["ms", "cpu"] as const).flatMap((key) => {
    const [before, now] = timings.map((side) => median(side.map((timing) => timing[key])));
    return [Math.round(before), Math.round(now), (now / before).toFixed(2)];
  });
  return [name, ...columns];
}

export async function benchStart() {
  const revision = process.env.KAYPAINT_BENCH_AGAINST ?? LAST_RELEASE;
  const projects = [checkedOut(revision), resolve(".")].map(built);
  const rows: (string | number)[][] = [["", `${revision} ms`, "now ms", "ratio", "CPU then", "CPU now", "ratio"]];
  rows.push(await compare("bare Node", COMMAND_RUNS, () => commandTime(["-e", ""])));
  for (const [name, args] of Object.entries(COMMANDS))
    rows.push(
      await compare(name, COMMAND_RUNS, (side) => commandTime([join(projects[side], "out/node/kaypaint.js"), ...args])),
    );

  await ensureRuntime();
  const binaries = projects.map((project, side) => electronFor(project, `${side}`));
  const folder = mkdtempSync(join(tmpdir(), "kaypaint-"));
  const launch = (side: number, profile: number) => launchTime(binaries[side], join(folder, `${side}-${profile}`));
  rows.push(await compare("window, new user", LAUNCHES, launch));
  rows.push(await compare("window, again", LAUNCHES, (side) => launch(side, 0)));
  rmSync(folder, { recursive: true });
  printTable(rows);
}
