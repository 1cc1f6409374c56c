// Control codes, under the names that printer manuals use.

export const STX = 0x02;
export const ETX = 0x03;
export const BS = 0x08;
export const LF = 0x0a;
export const FF = 0x0c;
export const CR = 0x0d;
export const SO = 0x0e;
export const FS = 0x1c;
const ESC = 0x1b;

export function escape(letter: string, ...parameters: readonly number[]): number[] {
  return [ESC, letter.charCodeAt(0), ...parameters];
}

export function repeated(byte: number, count: number): number[] {
  return new Array<number>(count).fill(byte);
}
