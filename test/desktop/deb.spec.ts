// The .deb, on the system itself. Installing changes the machine, so it is done only when asked for.
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { pseudoTerminalAt } from "../support/pseudo-terminal";
import { expect, kaypaint, test as base } from "./support/editor";
import { packageDeb, PACKAGES, run } from "./support/runtime.mjs";
import { served } from "./support/served";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const DEB = join(PACKAGES, `kaypaint_${version.replace("-", "~")}_amd64.deb`);
const EXAMPLE = resolve("assets/examples/splash.kaypaint");
const ENTRY = "/usr/share/applications/kaypaint.desktop";
const QUICK = "--effort=quick";
const USERS = { root: 0, "an ordinary user": 65534 };

const isInstalled = () => spawnSync("dpkg-query", ["--status", "kaypaint"]).status === 0;
const linesOf = (command: string, ...args: string[]) =>
  spawnSync(command, args, { encoding: "utf8" }).stdout.split("\n").filter(Boolean);
const windowsTitled = (title: string) => linesOf("xdotool", "search", "--onlyvisible", "--name", title);

/** Somebody at home in `folder`, with a drawing there, and with nothing on the path but kaypaint. */
function userIn(folder: string, uid: number) {
  mkdirSync(join(folder, "bin"));
  symlinkSync("/usr/bin/kaypaint", join(folder, "bin/kaypaint"));
  cpSync(EXAMPLE, join(folder, "my splash.kaypaint"));
  cpSync(process.env.XAUTHORITY!, join(folder, ".Xauthority"));
  for (const name of ["", "my splash.kaypaint", ".Xauthority"]) chownSync(join(folder, name), uid, uid);
  const atConsole = { uid, gid: uid, cwd: folder, env: { HOME: folder, PATH: join(folder, "bin") } };
  const env = { HOME: folder, PATH: "/usr/bin:/bin", DISPLAY: process.env.DISPLAY };
  return { atConsole, atDesktop: { ...atConsole, env, detached: true, stdio: "ignore" as const } };
}

const test = base.extend<{ started: ChildProcess[] }>({
  // Depends on `folder`, so that the programs end before that is removed.
  async started({ folder }, use) {
    const children: ChildProcess[] = [];
    await use(children);
    for (const { pid } of children) spawnSync("sh", ["-c", `kill -KILL -${pid}`], { cwd: folder });
    await expect.poll(() => windowsTitled("– KayPaint$")).toEqual([]);
  },
});

test.describe.configure({ mode: "serial", timeout: 900_000 });

test("npm run dist:deb makes a package that is root's, with a sandbox helper, licences and a valid entry", async ({
  folder,
}) => {
  rmSync(DEB, { force: true });
  await packageDeb();
  const listing = linesOf("dpkg-deb", "--contents", DEB);
  expect(listing.filter((line) => !/^(drwxr-xr-x|-rwxr-xr-x|-rw-r--r--) root\/root /.test(line))).toEqual([
    expect.stringMatching(/^-rwsr-xr-x root\/root .*\/chrome-sandbox$/),
  ]);
  run("dpkg-deb", ["--extract", DEB, folder]);
  expect(run("desktop-file-validate", [join(folder, ENTRY)])).toBe("");
  const licences = readFileSync(join(folder, "usr/share/doc/kaypaint/copyright"), "utf8").match(/^\/usr\/.*/gm)!;
  expect(licences.map((path) => existsSync(join(folder, path)))).toEqual([true, true, true]);
  expect(readFileSync(join(folder, "usr/share/kaypaint/apparmor-profile"), "utf8")).toMatch(
    /^profile kaypaint \/usr\/lib\/kaypaint\/kaypaint .*\n +userns,/m,
  );
});

test.describe("installed (only as root, with KAYPAINT_TEST_INSTALL=1)", () => {
  test.skip(process.env.KAYPAINT_TEST_INSTALL !== "1", "It installs a package on this machine.");
  test.skip(process.getuid?.() !== 0, "Only root can install a package.");
  let isOurs = false;

  test.beforeAll(() => {
    if (isInstalled()) throw new Error("KayPaint is installed here, and this test would remove it.");
    isOurs = true;
    run("dpkg", ["--install", DEB]);
  });
  test.afterAll(() => void (isOurs && isInstalled() && run("dpkg", ["--purge", "kaypaint"])));

  for (const [who, uid] of Object.entries(USERS)) {
    test(`for ${who}, kaypaint converts with no Node and no display, by file and by pipe`, ({ folder }) => {
      const { atConsole } = userIn(folder, uid);
      const exact = kaypaint("convert", EXAMPLE, "-", QUICK);
      expect(spawnSync("kaypaint", ["convert", "my splash.kaypaint", "OUT.TXT", QUICK], atConsole).status).toBe(0);
      expect(readFileSync(join(folder, "OUT.TXT"))).toEqual(exact);
      const piped = spawnSync("kaypaint", ["convert", "-", "-", QUICK], { ...atConsole, input: readFileSync(EXAMPLE) });
      expect(piped.stdout).toEqual(exact);
      const outcomes = [["--version"], ["info", "gone.art"], ["convert"]].map((args) => {
        const { status, stdout, stderr } = spawnSync("kaypaint", args, { ...atConsole, encoding: "utf8" });
        return [status, stdout + stderr];
      });
      expect(outcomes).toEqual([
        [0, `${version}\n`],
        [1, "kaypaint: gone.art: cannot be read: there is no such file or folder\n"],
        [2, expect.stringContaining("missing required argument")],
      ]);
    });

    test(`for ${who}, the desktop entry starts the editor, and a drawing opens by its type`, async ({
      folder,
      started,
    }) => {
      const { atDesktop } = userIn(folder, uid);
      started.push(spawn("gio", ["launch", ENTRY], atDesktop));
      await expect.poll(() => windowsTitled("^Untitled.* KayPaint$")).toHaveLength(1);
      started.push(spawn("gio", ["open", "my splash.kaypaint"], atDesktop));
      await expect.poll(() => windowsTitled("^my splash.kaypaint")).toHaveLength(1);
      // The dock finds a window's icon by its class.
      const windowClass = /^StartupWMClass=(.*)/m.exec(readFileSync(ENTRY, "utf8"))![1];
      expect(linesOf("xdotool", "search", "--onlyvisible", "--classname", `^${windowClass}$`)).toHaveLength(2);

      // Seccomp mode 2 is the sandbox's filter, which root cannot have.
      const processes = linesOf("ps", "-ww", "-o", "pid=,args=", "--sid", String(started[0].pid));
      const renderer = processes.find((line) => line.includes("--type=renderer"))!;
      const status = readFileSync(`/proc/${parseInt(renderer)}/status`, "utf8");
      const namespaces = /^NSpid:(.*)/m.exec(status)![1].trim().split(/\s+/);
      expect(
        processes.some((line) => line.includes("--no-sandbox")),
        processes.join("\n"),
      ).toBe(uid === 0);
      if (uid !== 0) expect([/^Seccomp:\s*2/m.test(status), namespaces.length > 1]).toEqual([true, true]);
    });

    test(`for ${who}, kaypaint FILE opens the editor`, async ({ folder, started }) => {
      const { atConsole, atDesktop } = userIn(folder, uid);
      const env = { ...atDesktop.env, PATH: atConsole.env.PATH };
      started.push(spawn("kaypaint", ["my splash.kaypaint"], { ...atDesktop, env }));
      await expect.poll(() => windowsTitled("^my splash.kaypaint")).toHaveLength(1);
    });
  }

  test("kaypaint sends by a serial port, and Ctrl-C cancels that", async ({ folder, started }) => {
    const { atConsole } = userIn(folder, USERS.root);
    const { port, incoming, outgoing, unplug } = await pseudoTerminalAt(join(folder, "port"));
    const args = ["send", "my splash.kaypaint", "--port", port, "--protocol", "xmodem"];
    const child = spawn("kaypaint", args, { ...atConsole, detached: true });
    started.push(child);
    try {
      const errors = text(child.stderr);
      await Promise.race([once(child.stdout, "readable"), once(child.stderr, "readable")]);
      outgoing.write("C");
      const [packet] = await once(incoming, "data");
      expect([...packet.subarray(0, 3)]).toEqual([1, 1, 254]);
      child.kill("SIGINT");
      expect(await once(child, "exit")).toEqual([1, null]);
      expect(await errors).toContain("sending was cancelled");
    } finally {
      unplug();
    }
  });

  test("with no display, kaypaint serves the editor to a browser", async () => {
    const { line, address, stop } = await served("/usr/bin/kaypaint", [], {
      env: { DISPLAY: "", WAYLAND_DISPLAY: "" },
    });
    const page = await (await fetch(address)).text().finally(stop);
    expect([line, page]).toEqual([expect.stringContaining("no display"), expect.stringContaining("<title>KayPaint")]);
  });

  test("removing it leaves nothing behind", () => {
    const traces = () => [
      ...linesOf("find", "/etc", "/usr/bin", "/usr/lib", "/usr/share", "-maxdepth", "5", "-iname", "*kaypaint*"),
      ...linesOf("grep", "-rli", "kaypaint", "/usr/share/mime", "/usr/share/applications"),
    ];
    expect(traces()).toContain("/usr/share/mime/globs2");
    run("dpkg", ["--remove", "kaypaint"]);
    expect([isInstalled(), existsSync("/usr/bin/kaypaint"), traces()]).toEqual([false, false, []]);
  });
});
