// Makes the .deb from electron-builder's unpacked app, as its `afterAllArtifactBuild` hook. electron-builder's own deb
// target insists on a homepage and an e-mail address, and has no place for the command line.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { flipFuses, FuseV1Options, FuseVersion } from "@electron/fuses";

/** @import { BuildResult, FileAssociation } from "electron-builder" */

const PROJECT = fileURLToPath(new URL("../..", import.meta.url));
const APP_FOLDER = "usr/lib/kaypaint";
/** serialport comes with its C++ source, and a binary for every system. */
const UNUSED_FILE = new RegExp(`/prebuilds/(?!linux-${process.arch}(/|$))|musl\\.node$|/bindings-cpp/src$`);

/**
 * @param {string} command
 * @param {string[]} args
 * @returns {string}
 */
function run(command, args) {
  return execFileSync(command, args, { encoding: "utf8" }).trim();
}

/**
 * @param {string} path
 * @returns {Buffer}
 */
function projectFile(path) {
  return readFileSync(join(PROJECT, path));
}

/**
 * A file of the debian folder, with each {name} filled in.
 * @param {string} name
 * @param {Record<string, string>} values
 * @returns {string}
 */
function template(name, values = {}) {
  return String(projectFile(`main/build/debian/${name}`)).replace(/\{(\w+)\}/g, (_, key) => values[key]);
}

/**
 * @param {FileAssociation[]} fileTypes
 * @returns {string}
 */
function mimeInfo(fileTypes) {
  const entries = fileTypes.map(
    ({ mimeType, name, ext }) => `  <mime-type type="${mimeType}">
    <comment>${name}</comment>
    <icon name="kaypaint"/>
    <glob pattern="*.${String(ext)}"/>
  </mime-type>\n`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">\n${entries.join("")}</mime-info>\n`;
}

/**
 * @param {string} root
 * @param {Record<string, string | Buffer>} files
 * @returns {void}
 */
function writeFiles(root, files) {
  for (const [name, contents] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents, { mode: String(contents).startsWith("#!") ? 0o755 : 0o644 });
  }
}

/**
 * @param {string} root
 * @param {string} unpackedApp
 * @returns {Promise<void>}
 */
async function addApp(root, unpackedApp) {
  const app = join(root, APP_FOLDER);
  cpSync(unpackedApp, app, { recursive: true, filter: (path) => !UNUSED_FILE.test(path) });
  // The command line needs this fuse. docs/releasing.md says why that is safe here and nowhere else.
  await flipFuses(join(app, "kaypaint"), { version: FuseVersion.V1, [FuseV1Options.RunAsNode]: true });
  run("find", [app, "(", "-name", "*.so*", "-o", "-name", "*.node", ")", "-exec", "chmod", "a-x", "{}", "+"]);
}

/**
 * @param {string} root
 * @param {FileAssociation[]} fileTypes
 * @param {string} description
 * @returns {void}
 */
function addSystemFiles(root, fileTypes, description) {
  const mimeTypes = fileTypes.map(({ mimeType }) => `${mimeType};`).join("");
  writeFiles(root, {
    "usr/bin/kaypaint": template("kaypaint"),
    [`${APP_FOLDER}/start-editor`]: template("start-editor"),
    "usr/share/applications/kaypaint.desktop": template("kaypaint.desktop", { description, mimeTypes }),
    "usr/share/doc/kaypaint/copyright": template("copyright", { licence: String(projectFile("LICENSE")) }),
    "usr/share/icons/hicolor/scalable/apps/kaypaint.svg": projectFile("assets/icon.svg"),
    "usr/share/kaypaint/apparmor-profile": template("apparmor-profile"),
    "usr/share/lintian/overrides/kaypaint": template("lintian-overrides"),
    "usr/share/mime/packages/kaypaint.xml": mimeInfo(fileTypes),
    "usr/share/pixmaps/kaypaint.png": projectFile("assets/icon.png"),
  });
}

/**
 * @param {BuildResult} result
 * @returns {Promise<string[]>}
 */
export default async function buildDeb({ outDir, configuration }) {
  const manifest = JSON.parse(String(projectFile("package.json")));
  // To Debian, "~" marks a version that comes before the release.
  const version = manifest.version.replace("-", "~");
  const architecture = run("dpkg", ["--print-architecture"]);
  const debPath = join(outDir, `kaypaint_${version}_${architecture}.deb`);
  const root = mkdtempSync(join(tmpdir(), "kaypaint-deb-"));
  try {
    await addApp(root, join(outDir, process.arch === "x64" ? "linux-unpacked" : `linux-${process.arch}-unpacked`));
    addSystemFiles(root, [configuration.fileAssociations ?? []].flat(), manifest.description);
    const [kilobytes] = run("du", ["-sk", "--apparent-size", root]).split("\t");
    writeFiles(root, {
      "DEBIAN/control": template("control", { version, architecture, kilobytes, maintainer: manifest.author }),
      "DEBIAN/postinst": template("postinst"),
      "DEBIAN/prerm": template("prerm"),
    });
    // Whatever the builder's umask, everybody may read and only root may write.
    run("chmod", ["-R", "u=rwX,go=rX", root]);
    chmodSync(join(root, APP_FOLDER, "chrome-sandbox"), 0o4755);
    // Ubuntu's default, zstd, is too new for some Debian systems.
    const compression = configuration.compression === "store" ? "none" : "xz";
    console.log(run("dpkg-deb", ["--root-owner-group", `-Z${compression}`, "--build", root, debPath]));
    return [debPath];
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
