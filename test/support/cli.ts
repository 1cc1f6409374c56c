import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { onTestFinished, vi } from "vitest";
import { runCli } from "../../main/cli/program.js";

/** An empty folder that lasts for one test; the result gives the path of a name in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "kaypaint-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return (name = "") => join(folder, name);
}

/** Runs the command line in this process. */
export async function kaypaint(...args: string[]) {
  const capture = (stream: NodeJS.WriteStream) => {
    const chunks: Buffer[] = [];
    const spy = vi.spyOn(stream, "write").mockImplementation((chunk) => chunks.push(Buffer.from(chunk)) > 0);
    return () => (spy.mockRestore(), Buffer.concat(chunks));
  };
  const [output, errors] = [capture(process.stdout), capture(process.stderr)];
  const code = await runCli(args);
  const bytes = output();
  return { code, bytes, stdout: bytes.toString(), stderr: errors().toString() };
}

/** For the rest of the test, standard input is a file, as after `< path`, or a pipe that carries some bytes. */
export function redirectStdin(from: string | Uint8Array) {
  const stream = typeof from === "string" ? fileStream(from) : Readable.from([from]);
  const spy = vi.spyOn(process, "stdin", "get").mockReturnValue(stream as unknown as typeof process.stdin);
  onTestFinished(() => spy.mockRestore());
}

function fileStream(path: string) {
  const fd = openSync(path, "r");
  onTestFinished(() => closeSync(fd));
  return Object.assign(Readable.from([readFileSync(path)]), { fd });
}

/** For the rest of the test, standard output's descriptor is a file's, as after `>> path`. */
export function redirectStdout(path: string) {
  const [original, fd] = [process.stdout.fd, openSync(path, "a")];
  Object.assign(process.stdout, { fd });
  onTestFinished(() => {
    Object.assign(process.stdout, { fd: original });
    closeSync(fd);
  });
}
