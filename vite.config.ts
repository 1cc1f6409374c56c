import { copyFile, rm, writeFile } from "node:fs/promises";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";
import { manual } from "./main/build/manual-plugin.js";
import { thirdPartyNotices } from "./main/build/notices-plugin.js";
import { workerSharesChunks } from "./main/build/worker-plugin.js";
import { z80 } from "./main/build/z80-plugin.js";
import { PAGE_POLICY } from "./main/files/editor-page.js";
import { NOTICES_FILE } from "./shared/platform/notices.js";

const here = (path: string): string => `${import.meta.dirname}/${path}`;
const notices = thirdPartyNotices(import.meta.dirname);

/** The PDF library does not say that it has no side effects, so all of it would be bundled. */
const treeshake = {
  moduleSideEffects: [{ test: /@cantoo|culori|html-entities|node-html-better-parser/, sideEffects: false }],
};

/** The oldest that have all that the editor uses. The build adds the CSS prefixes that they need. */
const BROWSERS = ["chrome111", "firefox121", "safari16.4"];

/** The page carries its own policy, since a plain web server sends none. */
const pagePolicy: Plugin = {
  name: "page-policy",
  transformIndexHtml: () => [{ tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: PAGE_POLICY } }],
};

export default defineConfig({
  root: here("renderer"),
  base: "./",
  logLevel: "warn",
  plugins: [z80(), manual(), react(), workerSharesChunks(), pagePolicy, notices],
  build: { emptyOutDir: true, reportCompressedSize: false, chunkSizeWarningLimit: 2000 },
  builder: {
    // One instance of each plugin serves every build, so that the notices cover them all.
    sharedConfigBuild: true,
    async buildApp(builder) {
      for (const environment of Object.values(builder.environments)) await builder.build(environment);
      await rm(here("out/code-cache"), { recursive: true, force: true });
      await writeFile(here("out/node/package.json"), JSON.stringify({ type: "commonjs" }));
      // The packages' icon is so large that it would slow the opening of each window.
      await copyFile(here("assets/window-icon.png"), here("out/renderer/icon.png"));
      await copyFile(here(`out/renderer/${NOTICES_FILE}`), here(`out/library/${NOTICES_FILE}`));
    },
  },
  environments: {
    client: {
      build: {
        outDir: here("out/renderer"),
        target: BROWSERS,
        // The page asks for its chunks all at once. Later ones are not preloaded, since a worker has no document for that.
        modulePreload: {
          polyfill: false,
          resolveDependencies: (_, chunks, { hostType }) => (hostType === "html" ? chunks : []),
        },
        rolldownOptions: { treeshake },
      },
    },
    node: {
      consumer: "server",
      // Everything but the native serial port module is bundled, so that an install needs nothing else.
      resolve: { noExternal: true, external: ["electron", "serialport"] },
      build: {
        outDir: here("out/node"),
        target: "node20",
        minify: true,
        rolldownOptions: {
          treeshake,
          input: { kaypaint: here("main/cli/kaypaint.ts"), desktop: here("main/desktop/main.ts") },
          // Node starts CommonJS sooner than modules.
          output: {
            format: "cjs",
            charset: "ascii",
            entryFileNames: "[name].js",
            chunkFileNames: "[name]-[hash].js",
            dynamicImportInCjs: false,
            strict: true,
          },
        },
      },
    },
    library: {
      consumer: "server",
      resolve: { noExternal: true, conditions: ["module", "browser"] },
      build: {
        outDir: here("out/library"),
        target: "es2023",
        rolldownOptions: { input: here("shared/index.ts"), platform: "neutral" },
      },
    },
    // A sandboxed preload must be one CommonJS file.
    preload: {
      consumer: "server",
      resolve: { noExternal: true, external: ["electron"] },
      build: {
        outDir: here("out/preload"),
        target: "chrome130",
        rolldownOptions: {
          input: here("main/desktop/preload.ts"),
          output: { format: "cjs", entryFileNames: "preload.cjs" },
        },
      },
    },
  },
});
