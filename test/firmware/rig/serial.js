// One Z80 SIO channel with its speed port, and the wire to the computer at the other end. Times are in T-states.
const SPEEDS = [50, 75, 110, 134, 150, 300, 600, 1200, 1800, 2000, 2400, 3600, 4800, 7200, 9600, 19200];
const T_STATES_A_SECOND = 4_000_000;
const BITS_A_BYTE = 10;
const HELD_BYTES = 3;

const RECEIVED = 0x01;
const CAN_SEND = 0x04;
const CARRIER_AND_CLEAR = 0x28;
const ALL_SENT = 0x01;
const CHANNEL_RESET = 0x18;

const byteTime = (baud) => (BITS_A_BYTE * T_STATES_A_SECOND) / baud;
/** What a byte looks like to an end that is set differently: never itself. */
const garbled = (byte) => byte ^ (0x81 | ((byte << 1) & 0x7e));

export class SerialPort {
  settings = { speed: 0, pointer: 0, registers: [0, 0, 0, 0, 0, 0, 0, 0] };
  /** The speed of the computer at the other end. */
  farBaud = 1200;
  /** Bytes that came while the chip was full. */
  overruns = 0;
  /** What becomes of each byte on the wire, "in" to the Kaypro or "out" of it: none, one or several bytes. */
  wire = (byte) => [byte];
  #machine;
  #held = [];
  /** Bytes on their way, each with the time at which its last bit arrives. */
  #inbound = [];
  #outbound = [];
  /** When the wire each way is next idle. */
  inboundFreeAt = 0;
  #outboundFreeAt = 0;

  constructor(machine) {
    this.#machine = machine;
  }

  get baud() {
    return SPEEDS[this.settings.speed];
  }

  /** From the far end: the bytes follow one another at its speed. */
  send(bytes) {
    for (const byte of bytes) {
      this.inboundFreeAt = Math.max(this.inboundFreeAt, this.#machine.tStateCount) + byteTime(this.farBaud);
      this.#inbound.push({ byte, at: this.inboundFreeAt });
    }
  }

  get hasOutput() {
    return this.#outbound.length > 0 && this.#outbound[0].at <= this.#machine.tStateCount;
  }

  /** At the far end: the next byte that has arrived, if any. */
  receive() {
    return this.hasOutput ? this.#outbound.shift().byte : undefined;
  }

  readData() {
    this.catchUp();
    return this.#held.shift() ?? 0;
  }

  readControl() {
    this.catchUp();
    const { pointer } = this.settings;
    this.settings.pointer = 0;
    const busyFor = this.#outboundFreeAt - this.#machine.tStateCount;
    if (pointer === 1) return busyFor <= 0 ? ALL_SENT : 0;
    // One byte can wait while another is being sent.
    return CARRIER_AND_CLEAR | (this.#held.length > 0 ? RECEIVED : 0) | (busyFor <= byteTime(this.baud) ? CAN_SEND : 0);
  }

  writeSpeed(value) {
    this.catchUp();
    this.settings.speed = value & 0x0f;
  }

  writeControl(value) {
    this.catchUp();
    const { settings } = this;
    if (settings.pointer !== 0) [settings.registers[settings.pointer], settings.pointer] = [value, 0];
    else if ((value & 0x38) === CHANNEL_RESET) [this.#held, settings.registers] = [[], settings.registers.fill(0)];
    else settings.pointer = value & 7;
  }

  writeData(value) {
    const [now, control] = [this.#machine.tStateCount, this.settings.registers[5]];
    if (!(control & 0x08) || this.#outboundFreeAt - now > byteTime(this.baud)) return;
    const at = (this.#outboundFreeAt = Math.max(this.#outboundFreeAt, now) + byteTime(this.baud));
    const isClear = this.#matchesFarEnd() && (control & 0x60) === 0x60;
    for (const byte of this.wire(isClear ? value : garbled(value), "out")) this.#outbound.push({ byte, at });
  }

  /** Takes in what has arrived by now. The chip is only brought up to date when somebody looks. */
  catchUp() {
    const control = this.settings.registers[3];
    while (this.#inbound.length > 0 && this.#inbound[0].at <= this.#machine.tStateCount) {
      const sent = this.#inbound.shift().byte;
      const isClear = this.#matchesFarEnd() && (control & 0xc0) === 0xc0;
      for (const byte of control & 0x01 ? this.wire(isClear ? sent : garbled(sent), "in") : [])
        if (this.#held.length < HELD_BYTES) this.#held.push(byte);
        else this.overruns++;
    }
  }

  /** The same speed, the clock divided by 16, and no parity. */
  #matchesFarEnd() {
    return this.baud === this.farBaud && (this.settings.registers[4] & 0xc1) === 0x40;
  }
}
