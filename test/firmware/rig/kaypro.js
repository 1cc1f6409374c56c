// A Kaypro '84 main board, just enough to boot CP/M: Z80, 6545 video, WD1793 floppy, keyboard.
import { Z80 } from "z80-emulator";
import { SerialPort } from "./serial.js";

const SECTOR = 512;
const SECTORS_PER_SIDE = 10;
const SINGLE_SIDED_SIZE = 204_928;
const BIOS_CONSOLE_OUT = 0x0c;
const IDLE_POLLS = 1000;

export class Kaypro {
  tStateCount = 0;
  ram = new Uint8Array(0x10000);
  video = new Uint8Array(0x1000);
  crtc = new Uint8Array(32);
  state = { system: 0xdf, register: 0, sioPointer: 0, key: 0, polls: 0, clock: 0 };
  fdc = { track: 0, sector: 0, data: 0, status: 0, cylinders: [0, 0], at: 0, end: 0, nextId: 0, typeOne: true };
  transfer = new Uint8Array(0);
  keys = [];
  /** Idle polls before a key shows, so that type-ahead does not abort TYPE. Use 0 for a program that never idles. */
  keyDelay = 40;
  printer = [];
  serial = { data: new SerialPort(this), printer: new SerialPort(this) };
  /** Called with each byte that reaches the BIOS console output. */
  onConsole = null;

  constructor(rom, disks = []) {
    this.rom = rom;
    this.disks = disks;
    this.ram.set(rom);
    this.cpu = new Z80(this);
  }

  clone() {
    const copy = new Kaypro(
      this.rom,
      this.disks.map((disk) => Uint8Array.from(disk)),
    );
    copy.ram.set(this.ram);
    copy.video.set(this.video);
    copy.crtc.set(this.crtc);
    copy.state = { ...this.state };
    copy.fdc = structuredClone(this.fdc);
    for (const [name, port] of Object.entries(this.serial)) copy.serial[name].settings = structuredClone(port.settings);
    Object.assign(copy.cpu.regs, this.cpu.regs);
    return copy;
  }

  get romBank() {
    return (this.state.system & 0x80) !== 0;
  }
  get drive() {
    return (this.state.system & 3) === 1 ? 1 : 0;
  }
  get side() {
    return this.state.system & 4 ? 0 : 1;
  }

  readMemory(at) {
    return this.romBank && at < this.rom.length ? this.rom[at] : this.ram[at];
  }
  writeMemory(at, value) {
    this.ram[at] = value;
  }
  contendMemory() {}
  contendPort() {}

  readPort(address) {
    const { state, fdc } = this;
    switch (address & 0xff) {
      case 0x05:
        state.polls = 0;
        return (state.key = this.keys.shift() ?? state.key);
      case 0x04:
      case 0x0c:
        return this.#serialAt(address).readData();
      case 0x06:
      case 0x0e:
        return this.#serialAt(address).readControl();
      case 0x07:
        return this.#keyboardStatus();
      case 0x10:
        return fdc.status | (fdc.at < fdc.end ? 3 : 0) | (fdc.typeOne ? this.#headStatus() : 0);
      case 0x11:
        return fdc.track;
      case 0x12:
        return fdc.sector;
      case 0x13:
        state.polls = 0;
        return fdc.at < fdc.end ? this.transfer[fdc.at++] : fdc.data;
      case 0x14:
        return state.system & ~0x40;
      case 0x1c:
        return 0x80 | (++state.clock & 0x20);
      case 0x1d:
        return state.register === 31 ? (this.#nextVideoAddress(), 0) : this.#readRegister();
      case 0x1f:
        return state.register === 31 ? this.video[this.#nextVideoAddress()] : this.#readRegister();
      default:
        return 0xff;
    }
  }

  writePort(address, value) {
    const { state, fdc } = this;
    switch (address & 0xff) {
      case 0x00:
      case 0x08:
        this.#serialAt(address).writeSpeed(value);
        break;
      case 0x04:
      case 0x0c:
        this.#serialAt(address).writeData(value);
        break;
      case 0x06:
      case 0x0e:
        this.#serialAt(address).writeControl(value);
        break;
      case 0x07:
        state.sioPointer = state.sioPointer === 0 ? value & 7 : 0;
        break;
      case 0x10:
        this.#floppyCommand(value);
        break;
      case 0x11:
        fdc.track = value;
        break;
      case 0x12:
        fdc.sector = value;
        break;
      case 0x13:
        if (fdc.at < fdc.end) this.transfer[fdc.at++] = value;
        else fdc.data = value;
        break;
      case 0x14:
        state.system = value;
        break;
      case 0x18:
        this.printer.push(value);
        state.polls = 0;
        break;
      case 0x1c:
        state.register = value & 31;
        break;
      case 0x1d:
        if (state.register === 31) this.#nextVideoAddress();
        else this.crtc[state.register] = value;
        break;
      case 0x1f:
        if (state.register === 31) this.video[this.#nextVideoAddress()] = value;
        else this.crtc[state.register] = value;
        break;
    }
  }

  #serialAt(address) {
    return address & 8 ? this.serial.printer : this.serial.data;
  }

  /** Only the cursor and light pen registers can be read back. */
  #readRegister() {
    const { register } = this.state;
    return register >= 14 && register <= 17 ? this.crtc[register] : 0;
  }

  #nextVideoAddress() {
    const at = (this.crtc[18] << 8) | this.crtc[19];
    this.crtc[18] = (at + 1) >> 8;
    this.crtc[19] = at + 1;
    return at & 0xfff;
  }

  #keyboardStatus() {
    const { state } = this;
    const pointer = state.sioPointer;
    state.sioPointer = 0;
    if (pointer === 1) return 0x01;
    return ++state.polls > this.keyDelay && this.keys.length ? 0x2d : 0x2c;
  }

  #headStatus() {
    return (this.fdc.cylinders[this.drive] === 0 ? 4 : 0) | (++this.state.clock & 0x40 ? 2 : 0) | 0x20;
  }

  #floppyCommand(command) {
    const { fdc, drive, side } = this;
    const disk = this.disks[drive];
    const sides = disk?.length > SINGLE_SIDED_SIZE ? 2 : 1;
    const readable = disk && side < sides && !(this.state.system & 0x20);
    Object.assign(fdc, { at: 0, end: 0, status: 0, typeOne: command < 0x80 || (command & 0xf0) === 0xd0 });
    this.state.polls = 0;
    if (command < 0x10) fdc.track = fdc.cylinders[drive] = 0;
    else if (command < 0x20) fdc.track = fdc.cylinders[drive] = fdc.data;
    else if (command < 0x80) {
      fdc.cylinders[drive] = Math.max(0, fdc.cylinders[drive] + ((command & 0x60) === 0x60 ? -1 : 1));
      if (command & 0x10) fdc.track = fdc.cylinders[drive];
    } else if (fdc.typeOne) return;
    else if (!readable) fdc.status = 0x10;
    else if (command < 0xc0) {
      const track = fdc.cylinders[drive] * sides + side;
      const start = (track * SECTORS_PER_SIDE + (fdc.sector % SECTORS_PER_SIDE)) * SECTOR;
      this.transfer = disk.subarray(start, start + SECTOR);
      fdc.end = SECTOR;
    } else {
      const id = side * SECTORS_PER_SIDE + (fdc.nextId++ % SECTORS_PER_SIDE);
      this.transfer = Uint8Array.of(fdc.cylinders[drive], 0, id, 2, 0, 0);
      fdc.sector = fdc.cylinders[drive];
      fdc.end = 6;
    }
  }

  #step() {
    const { cpu } = this;
    if (cpu.regs.halted) cpu.nonMaskableInterrupt();
    if (!this.romBank && cpu.regs.pc === (this.ram[2] << 8) + BIOS_CONSOLE_OUT) {
      this.state.polls = 0;
      this.onConsole?.(cpu.regs.c);
    }
    cpu.step();
  }

  /** Types `text`, then runs until the machine waits for a key. False if it never does. */
  run(text = "", maxTStates = 2e9) {
    this.keys.push(...Buffer.from(text, "latin1"));
    this.state.polls = 0;
    const deadline = this.tStateCount + maxTStates;
    let seen = this.crtc[19];
    while (this.keys.length || this.state.polls < IDLE_POLLS) {
      if (this.tStateCount > deadline) return false;
      this.#step();
      if (this.crtc[19] !== seen) [seen, this.state.polls] = [this.crtc[19], 0];
    }
    return true;
  }

  /** Runs until `tStateCount` reaches `end`, or `done` says so. */
  runUntil(end, done = () => false) {
    while (this.tStateCount < end && !done()) this.#step();
  }

  /** Calls a ROM entry point with `c` in register C, without CP/M. */
  call(entry, c = 0) {
    const { regs } = this.cpu;
    const RETURN = 0x8000;
    this.state.system |= 0x80;
    Object.assign(regs, { sp: 0x9000, c });
    this.cpu.pushWord(RETURN);
    regs.pc = entry;
    const deadline = this.tStateCount + 5e7;
    while (regs.pc !== RETURN) {
      if (this.tStateCount > deadline) throw new Error(`ROM call ${entry} did not return`);
      this.cpu.step();
    }
  }

  /** The 80 x 25 cells on display. A cell's attribute is stored one address after its character. */
  screen() {
    const base = (this.crtc[12] << 8) | this.crtc[13];
    const cells = (read) => Uint8Array.from({ length: 2000 }, (_, cell) => read(base + cell));
    const cursor = (((this.crtc[14] << 8) | this.crtc[15]) - base) & 0x7ff;
    return {
      codes: cells((at) => this.video[at & 0x7ff]),
      attributes: cells((at) => this.video[0x800 | ((at + 1) & 0x7ff)] & 0x0f),
      cursor: { row: Math.floor(cursor / 80), column: cursor % 80, visible: (this.crtc[10] & 0x60) !== 0x20 },
    };
  }
}
