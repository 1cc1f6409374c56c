/** The folders of shared/, lowest first. A folder may use only those before it. */
const SHARED_LEVELS = [
  "base",
  "machine/screen",
  "machine/terminal",
  "model/document",
  "model/drawing",
  "model/show",
  "compiler",
  "generators",
  "formats",
  "output",
  "platform",
];

/** The same for renderer/. */
const RENDERER_LEVELS = [
  "styles",
  "platform",
  "store",
  "worker",
  "widgets",
  "editing",
  "tools",
  "files",
  "link",
  "dialogs",
  "commands",
  "canvas",
  "panels",
];

const forbid = (name, from, to) => ({ name, severity: "error", from, to });

function levelRules(top, levels) {
  const inAny = (folders) => `^${top}/(${folders.join("|")})/`;
  return [
    forbid("every-folder-has-a-level", {}, { path: `^${top}/[^/]+/`, pathNot: inAny(levels) }),
    // Entry points, which lie in no folder, are above every level.
    ...levels.map((level, index) =>
      forbid(
        "only-downwards",
        { path: inAny([level]) },
        { path: `^${top}/`, pathNot: inAny(levels.slice(0, index + 1)) },
      ),
    ),
  ];
}

module.exports = {
  forbidden: [
    forbid("no-cycles", {}, { circular: true }),
    forbid("nothing-unresolved", {}, { couldNotResolve: true }),
    forbid(
      "shared-stands-alone",
      { path: "^shared/" },
      { path: "^(main|renderer|test)/|node_modules/(electron|react)/" },
    ),
    forbid("no-node-outside-main", { path: "^(shared|renderer)/" }, { dependencyTypes: ["core"] }),
    forbid("main-without-renderer", { path: "^main/" }, { path: "^(renderer|test)/" }),
    forbid("renderer-without-main", { path: "^renderer/" }, { path: "^(main|test)/|node_modules/electron/" }),
    forbid(
      "electron-only-on-the-desktop",
      { pathNot: "^main/desktop/" },
      { path: "^main/desktop/|node_modules/electron/" },
    ),
    ...levelRules("shared", SHARED_LEVELS),
    ...levelRules("renderer", RENDERER_LEVELS),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default", "types"] },
  },
};
