import { hexByte } from "../../base/bytes.js";
import { type Language, piecesOf, wrapped, ZCPR_FLAG_ADDRESS } from "./listing.js";

export const pascal: Language = {
  label: "Turbo Pascal",
  maxSourceBytes: 14_000,
  lines(stream, title) {
    // Text that is split always fills its line, so two quotes never meet and make an apostrophe.
    const items = piecesOf(stream, "'").map((piece) => (typeof piece === "string" ? `'${piece}'` : `#${piece}`));
    return [
      `{ ${title} }`,
      "program Picture;",
      "var",
      "  Key: Char;",
      "",
      "procedure ShowScreen;",
      "var",
      `  ZcprFlag: Byte absolute $${hexByte(ZCPR_FLAG_ADDRESS)};`,
      "  Saved: Byte;",
      "begin",
      "  Saved := ZcprFlag;",
      "  ZcprFlag := $FF; { keeps ZCPR from stripping the graphics }",
      ...wrapped(items, "").map((line) => `  Write(${line});`),
      "  ZcprFlag := Saved",
      "end;",
      "",
      "begin",
      "  Write(#27'C4');",
      "  ShowScreen;",
      "  Read(Kbd, Key);",
      "  Write(#27'B4')",
      "end.",
    ];
  },
};
