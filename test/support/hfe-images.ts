// HFE images as other tools and worn disks leave them. This shares no code with our reader and writer: a track is a
// string of "0" and "1" cells.
import { upTo } from "../../shared/base/numbers.js";

export const SYNC = "0100010010001001".repeat(3);
export const ORDER = [0, 8, 3, 6, 1, 9, 4, 7, 2, 5];
/** Stands for eight cells that read differently each time, in version 3. */
export const WEAK = "????????";

const bitsOf = (byte: number) => byte.toString(2).padStart(8, "0");
const BYTE_CELLS = upTo(256).map((byte) => [...bitsOf(byte)].reverse().join(""));
const BYTE_OF_CELLS = new Map(BYTE_CELLS.map((cells, byte) => [cells, byte]));
const MFM = ["0", "1"].map((last) =>
  upTo(256).map((byte) =>
    [...bitsOf(byte)]
      .map((bit, at, bits) => (bit === "1" ? "01" : (bits[at - 1] ?? last) === "1" ? "00" : "10"))
      .join(""),
  ),
);

function mfm(bytes: number[], lastBit = 0) {
  return bytes.map((byte, at) => MFM[at ? bytes[at - 1] & 1 : lastBit][byte]).join("");
}

function checksum(bytes: number[]) {
  // CDB4h is where the three sync bytes leave it.
  let crc = 0xcdb4;
  for (const byte of bytes) {
    const x = (crc >> 8) ^ byte ^ (((crc >> 8) ^ byte) >> 4);
    crc = ((crc << 8) ^ (x << 12) ^ (x << 5) ^ x) & 0xffff;
  }
  return [crc >> 8, crc & 0xff];
}

export const gap = (bytes: number) => mfm(Array(bytes).fill(0x4e));

function field(bytes: number[], gapAfter: number, isBad = false) {
  const [high, low] = checksum(bytes);
  return mfm(Array(12).fill(0)) + SYNC + mfm([...bytes, high ^ Number(isBad), low, ...Array(gapAfter).fill(0x4e)], 1);
}

export interface MadeSector {
  cylinder: number;
  id: number;
  data: Uint8Array;
  bad?: "header" | "data" | "no data";
  /** Stray cells before its data, where a drive began to write. */
  splice?: string;
}

export function trackOf(sectors: MadeSector[]) {
  const cellsOf = ({ cylinder, id, data, bad, splice = "" }: MadeSector) =>
    field([0xfe, cylinder, 0, id, Math.log2(data.length / 128)], 22, bad === "header") +
    (bad === "no data" ? gap(554) : splice + field([0xfb, ...data], 24, bad === "data"));
  const cells = gap(60) + sectors.map(cellsOf).join("");
  return cells + gap(40).slice(0, 320 - (cells.length % 8));
}

/** The sectors of a raw image, by cylinder and side. */
export function sectorsOfRaw(raw: Uint8Array, cylinders = 40): MadeSector[][][] {
  const sides = raw.length / 204_800;
  return upTo(cylinders).map((cylinder) =>
    upTo(sides).map((side) =>
      ORDER.map((index) => {
        const id = side * 10 + index;
        return { cylinder, id, data: raw.subarray((cylinder * sides * 10 + id) * 512).subarray(0, 512) };
      }),
    ),
  );
}

/** With commands for the index and the speed, padding, and a byte of only five cells. */
function version3Bytes(cells: string) {
  const bytesOf = (some: string) => some.match(/.{8}/g)!.map((eight) => BYTE_OF_CELLS.get(eight) ?? 0x2f);
  const split = 4000;
  const short = [0x0f, 0xcf, 0xc0, ...bytesOf(`000${cells.slice(split, split + 5)}`)];
  return [0x8f, 0x4f, 0x12, ...bytesOf(cells.slice(0, split)), ...short, ...bytesOf(cells.slice(split + 5))];
}

/** `tracks` are by cylinder and side. The shorter side of a cylinder is filled out. */
export function hfeOf(tracks: string[][], version = 1) {
  const image = Buffer.alloc(2048 + tracks.length * 65_536, 0xff);
  image.write(version === 1 ? "HXCPICFE" : "HXCHFEV3");
  image.set([0, tracks.length, tracks[0].length, 0, 250, 0, 0, 0, 7, 1, 1, 0], 8);
  let block = 3;
  tracks.forEach((sides, cylinder) => {
    const bytes = sides.map((cells) =>
      version === 1 ? cells.match(/.{8}/g)!.map((eight) => BYTE_OF_CELLS.get(eight)!) : version3Bytes(cells),
    );
    const length = Math.max(...bytes.map((side) => side.length));
    image.writeUInt16LE(block, 512 + cylinder * 4);
    image.writeUInt16LE(length * 2, 514 + cylinder * 4);
    bytes.forEach((own, side) => {
      for (let at = 0; at < length; at++) image[(block + (at >> 8)) * 512 + side * 256 + (at & 255)] = own[at] ?? 0x55;
    });
    block += Math.ceil(length / 256);
  });
  return Uint8Array.from(image.subarray(0, block * 512));
}

export const hfeOfSectors = (sectors: MadeSector[][][], version = 1) =>
  hfeOf(
    sectors.map((sides) => sides.map(trackOf)),
    version,
  );

/** One track of a version 1 image. */
export function cellsOfHfe(image: Uint8Array, cylinder: number, side: number) {
  const table = new DataView(image.buffer, image.byteOffset + 512);
  const [block, length] = [0, 2].map((at) => table.getUint16(cylinder * 4 + at, true));
  return upTo(length / 2)
    .map((at) => BYTE_CELLS[image[(block + (at >> 8)) * 512 + side * 256 + (at & 255)]])
    .join("");
}

/** The same sectors as an ImageDisk file, which has no way to record a bad header but to leave the sector out. */
export function imdOfSectors(sectors: MadeSector[][][], mode = 5) {
  const KINDS = { good: 1, data: 5 };
  const tracks = sectors.flatMap((sides, cylinder) =>
    sides.map((all, side) => {
      const own = all.filter(({ bad }) => bad !== "header");
      const records = own.flatMap(({ bad, data }) =>
        bad === "no data" ? [0] : [KINDS[bad ? "data" : "good"], ...data],
      );
      const sizeCode = Math.log2((own[0]?.data.length ?? 512) / 128);
      return Buffer.from([mode, cylinder, side, own.length, sizeCode, ...own.map(({ id }) => id), ...records]);
    }),
  );
  return Uint8Array.from(Buffer.concat([Buffer.from("IMD 1.18: test\x1a"), ...tracks]));
}
