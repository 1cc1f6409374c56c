// Squeeze is Huffman coding, with the tree stored ahead of the bits.
import { InputError } from "../../base/errors.js";
import { wordAt } from "./fields.js";
import type { RunExpander } from "./run-lengths.js";

const END_SYMBOL = 256;
const MAX_NODES = 256;
const NODE_BYTES = 4;

/** Decodes `body`, which starts at the count of nodes. */
export function unsqueeze(body: Uint8Array, output: RunExpander): void {
  const damaged = (): InputError => new InputError("this squeezed file is damaged: its code tree makes no sense");
  const nodes = wordAt(body, 0);
  if (nodes > MAX_NODES) throw damaged();
  if (nodes === 0 && body.length >= 2) return;
  // A node is two signed words: the next node, or the complement of a symbol.
  const children = Int16Array.from({ length: 2 * nodes }, (_, index) => wordAt(body, 2 + 2 * index));
  let node = 0;
  for (let at = 2 + nodes * NODE_BYTES; at < body.length; at++) {
    for (let bit = 0; bit < 8; bit++) {
      node = children[2 * node + ((body[at] >> bit) & 1)];
      if (node >= nodes || ~node > END_SYMBOL) throw damaged();
      if (~node === END_SYMBOL) return;
      if (node >= 0) continue;
      output.write(~node);
      node = 0;
    }
  }
  throw new InputError("this squeezed file is cut short");
}
