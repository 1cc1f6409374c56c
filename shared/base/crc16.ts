const POLYNOMIAL = 0x1021;

/** The check that XMODEM, libraries and floppies share. A floppy's starts from FFFFh. */
export function crc16(bytes: Uint8Array, start = 0): number {
  let crc = start;
  for (let at = 0; at < bytes.length; at++) {
    crc ^= bytes[at] << 8;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (-((crc >> 15) & 1) & POLYNOMIAL);
  }
  return crc & 0xffff;
}
