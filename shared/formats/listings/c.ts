// The C of CP/M's compilers: no prototypes, no void and no initialisers.
import { hexByte } from "../../base/bytes.js";
import { type Language, piecesOf, wrapped, ZCPR_FLAG_ADDRESS } from "./listing.js";

/** "?" starts trigraphs, and early preprocessors see comments inside strings. */
const UNSAFE = '"\\?*';

export const c: Language = {
  label: "C",
  lines(stream, title) {
    // Always three digits, or a digit that follows would join the escape.
    const items = piecesOf(stream, UNSAFE).map((piece) =>
      typeof piece === "string" ? piece : `\\${piece.toString(8).padStart(3, "0")}`,
    );
    return [
      `/* ${title} */`,
      "",
      "#define CONSOLE_OUT 2",
      "#define DIRECT_CONSOLE 6",
      "#define READ_KEY 0xFF",
      `#define ZCPR_FLAG 0x${hexByte(ZCPR_FLAG_ADDRESS)}`,
      "",
      "/* Not putchar, which adds returns and may strip bit 7. */",
      "emit(bytes)",
      "char *bytes;",
      "{",
      "    while (*bytes)",
      "        bdos(CONSOLE_OUT, *bytes++ & 0xFF);",
      "}",
      "",
      "show_screen()",
      "{",
      "    char *flag, saved;",
      "",
      "    flag = ZCPR_FLAG;",
      "    saved = *flag;",
      "    *flag = 0xFF; /* keeps ZCPR from stripping the graphics */",
      ...wrapped(items, "").map((line) => `    emit("${line}");`),
      "    *flag = saved;",
      "}",
      "",
      "main()",
      "{",
      '    emit("\\033C4");',
      "    show_screen();",
      "    while ((bdos(DIRECT_CONSOLE, READ_KEY) & 0xFF) == 0)",
      "        ;",
      '    emit("\\033B4");',
      "}",
    ];
  },
};
