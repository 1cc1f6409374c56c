import { InputError } from "../../base/errors.js";
import { defineReader } from "../reader.js";
import { isLibrary, readLibrary } from "./lbr.js";
import { packedHeader, unpack } from "./packed.js";

export const lbrReader = defineReader({
  id: "lbr",
  label: "CP/M library",
  extensions: ["lbr"],
  evidence: "signature",
  container: "library",
  options: {},
  recognises: ({ bytes }) => isLibrary(bytes),
  read: ({ bytes }) => readLibrary(bytes),
});

/** Packing puts Z or Q in the middle of an extension, and gives a name without one ZZZ or QQQ. */
const PACKED_EXTENSIONS = ["art", "arl", "ard", "pic", "blk", "drw", "txt", "lbr", ""].flatMap((extension) =>
  ["z", "q"].map((letter) => (extension ? extension[0] + letter + extension[2] : letter.repeat(3))),
);

export const packedReader = defineReader({
  id: "packed",
  label: "Crunched or squeezed file",
  extensions: PACKED_EXTENSIONS,
  evidence: "signature",
  container: "wrapping",
  options: {},
  recognises: ({ bytes }) => packedHeader(bytes) !== undefined,
  read({ bytes }) {
    const header = packedHeader(bytes);
    if (!header) throw new InputError("this is not a crunched or squeezed file");
    return {
      members: [{ name: header.name, unpack: (allowance): Uint8Array => unpack(bytes, header, allowance) }],
      notices: [],
    };
  },
});
