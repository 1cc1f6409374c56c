// `npm run bench` runs every part; `npm run bench -- compiler` runs one. They are bundled, as the product is.
import { cpus } from "node:os";
import { pathToFileURL } from "node:url";
import { build } from "vite";

const PARTS = {
  compiler: "benchCompiler",
  movies: "benchMovies",
  lines: "benchLines",
  photos: "benchPhotos",
  commands: "benchCommands",
  start: "benchStart",
  link: "benchLink",
  editor: "benchEditor",
};
const FOLDER = ".cache/bench";

await build({
  configFile: "vitest.config.ts",
  logLevel: "warn",
  ssr: { noExternal: ["papaparse"] },
  build: {
    ssr: true,
    outDir: FOLDER,
    rolldownOptions: { input: Object.keys(PARTS).map((part) => `test/bench/${part}.ts`) },
  },
});
console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}\n`);
for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS))
  await (await import(pathToFileURL(`${FOLDER}/${part}.js`)))[PARTS[part]]();
