// Intel mnemonics, as CP/M's own ASM takes them.
import { hexByte } from "../../base/bytes.js";
import { type Language, piecesOf, wrapped, ZCPR_FLAG_ADDRESS } from "./listing.js";

/** To ASM and MAC, "!" starts another statement. */
const UNSAFE = "'!";

export const assembler: Language = {
  label: "8080 assembler",
  lines(stream, title) {
    const items = piecesOf(stream, UNSAFE).map((piece) => (typeof piece === "string" ? `'${piece}'` : String(piece)));
    return [
      `; ${title}`,
      "",
      "BDOS    EQU     0005H",
      "CONOUT  EQU     2",
      "DIRECT  EQU     6",
      "READKEY EQU     0FFH",
      `ZCPR    EQU     00${hexByte(ZCPR_FLAG_ADDRESS)}H`,
      "",
      "        ORG     100H",
      "        LXI     SP,STACK",
      "        LXI     H,CUROFF",
      "        CALL    EMIT",
      "        CALL    SHOW",
      "WAIT:   MVI     C,DIRECT",
      "        MVI     E,READKEY",
      "        CALL    BDOS",
      "        ORA     A",
      "        JZ      WAIT",
      "        LXI     H,CURON",
      "        CALL    EMIT",
      "        JMP     0",
      "",
      "; Shows the screen.",
      "SHOW:   LDA     ZCPR",
      "        PUSH    PSW",
      "        MVI     A,0FFH          ; keeps ZCPR from stripping the graphics",
      "        STA     ZCPR",
      "        LXI     H,SCREEN",
      "        CALL    EMIT",
      "        POP     PSW",
      "        STA     ZCPR",
      "        RET",
      "",
      "; Sends the bytes at HL, up to a zero. Function 9 would stop at a dollar sign.",
      "EMIT:   MOV     A,M",
      "        ORA     A",
      "        RZ",
      "        PUSH    H",
      "        MOV     E,A",
      "        MVI     C,CONOUT",
      "        CALL    BDOS",
      "        POP     H",
      "        INX     H",
      "        JMP     EMIT",
      "",
      "CUROFF: DB      27,'C4',0",
      "CURON:  DB      27,'B4',0",
      "SCREEN:",
      ...wrapped([...items, "0"], ",").map((line) => `        DB ${line}`),
      "",
      "        DS      64",
      "STACK:",
      "        END",
    ];
  },
};
