import { upTo } from "../../shared/base/numbers.js";

export interface ScsImage {
  name: string;
  width: number;
  bands: number;
  isInk(x: number, y: number): boolean;
}

export function scsLibrary(images: readonly ScsImage[]) {
  const bytes = Buffer.alloc(1 << 18);
  let free = 256;
  const take = (records: number) => (free += 128 * records) - 128 * records;
  const link = (at: number, target: number) => (bytes.writeUInt16LE(target / 128, at), target);
  bytes.write("DMP Image Library", 0xc0);
  let page = take(4);
  images.forEach(({ name, width, bands, isInk }, index) => {
    const slot = index % 20;
    if (index > 0 && slot === 0) page = link(page, take(4));
    bytes[page + 4]++;
    bytes.write(name.padEnd(20), page + 0x70 + 20 * slot, "latin1");
    const header = link(page + 0x14 + 2 * slot, take(2));
    bytes.writeUInt16LE(width, header);
    bytes.writeUInt16LE(bands, header + 2);
    for (const band of upTo(bands)) {
      let record = 0;
      for (const x of upTo(width)) {
        if (x % 122 === 0) record = link(x === 0 ? header + 0x80 + 2 * band : record + 122, take(1));
        for (const row of upTo(6)) if (isInk(x, 6 * band + row)) bytes[record + (x % 122)] |= 0x40 >> row;
      }
    }
  });
  return Uint8Array.from(bytes.subarray(0, free));
}
