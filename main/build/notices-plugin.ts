// Vite's own `build.license` misses a package's second licence file, and whatever is not bundled.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Plugin } from "vite";
import { NOTICES_FILE } from "../../shared/platform/notices.js";
import { noticesFor } from "./notices.js";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
/** The few lines that the build tools put into a bundle themselves. */
const TOOL_MODULE = /^\0(vite|rolldown)\//;

interface Lockfile {
  readonly packages: Readonly<Record<string, { readonly dev?: boolean }>>;
}

/** The packages that are installed beside the bundles: serialport, and all that it needs. */
function unbundledFolders(project: string): string[] {
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8")) as Lockfile;
  const shipped = Object.keys(packages).filter((path) => path !== "" && !packages[path].dev);
  return shipped.map((path) => join(project, path)).filter((folder) => existsSync(folder));
}

/**
 * Writes the licences of all that is shipped beside the editor's page. Every build must be given the same instance.
 */
export function thirdPartyNotices(project: string): Plugin {
  const packages = new Map(unbundledFolders(project).map((folder) => [folder, new Set<string>()]));
  let noticesPath: string | undefined;

  function noteModule(id: string): void {
    const tool = TOOL_MODULE.exec(id)?.[1];
    const source = tool ? join(project, "node_modules", tool) : id.replace(/^\0|\?.*/g, "");
    const folder = PACKAGE_FOLDER.exec(source)?.[0];
    if (!folder) return;
    const sources = packages.get(folder) ?? new Set();
    packages.set(folder, tool ? sources : sources.add(source));
  }

  return {
    name: "third-party-notices",
    generateBundle(_, bundle): void {
      for (const file of Object.values(bundle)) if (file.type === "chunk") file.moduleIds.forEach(noteModule);
    },
    // Written again after each build, so that the last holds them all, whichever are built and in whatever order.
    writeBundle(): void {
      const { name, config } = this.environment;
      if (name === "client") noticesPath = resolve(config.root, config.build.outDir, NOTICES_FILE);
      if (noticesPath) writeFileSync(noticesPath, noticesFor(packages, join(project, "LICENSE")));
    },
  };
}
