// MLLP, HL7's Minimal Lower Layer Protocol: each message travels as <VT> message <FS><CR>.
import { KEPT_OF_OVERSIZED_BYTES, MAX_MESSAGE_BYTES } from '../limits.js';

const START = 0x0b;
const END = 0x1c;
const CARRIAGE_RETURN = 0x0d;

const RESTART = Buffer.from('\vMSH');

export interface Frame {
  bytes: Buffer;
  /** The frame was over the limit, and `bytes` is only its beginning. */
  oversized: boolean;
}

export function frame(message: Buffer): Buffer {
  return Buffer.concat([Buffer.of(START), message, Buffer.of(END, CARRIAGE_RETURN)]);
}

/** Turns a stream into frames, wherever the network happens to cut it. */
export class FrameDecoder {
  #state: 'between' | 'inside' | 'discarding' = 'between';
  #parts: Buffer[] = [];
  #size = 0;

  get isMidFrame(): boolean {
    return this.#state !== 'between';
  }

  push(chunk: Buffer): Frame[] {
    const frames: Frame[] = [];
    let at = 0;
    while (at < chunk.length) {
      if (this.#state === 'between') {
        // Senders pad with NULs and blank lines. Anything else begins a frame, marked or not, so
        // that it gets an answer instead of vanishing.
        const byte = chunk.readUInt8(at);
        if (byte === START || byte > 0x20) this.#state = 'inside';
        if (byte <= 0x20) at += 1;
        continue;
      }
      const end = chunk.indexOf(END, at);
      const oversized = this.#keep(chunk.subarray(at, end < 0 ? chunk.length : end));
      if (oversized) frames.push(oversized);
      if (end < 0) break;

      if (this.#state === 'inside')
        frames.push({ bytes: lastStart(this.#take()), oversized: false });
      this.#state = 'between';
      at = end + 1;
    }
    return frames;
  }

  /** Gives the frame as soon as it passes the limit, and from then on keeps nothing of it. */
  #keep(part: Buffer): Frame | null {
    if (this.#state === 'discarding') return null;
    this.#parts.push(part);
    this.#size += part.length;
    if (this.#size <= MAX_MESSAGE_BYTES) return null;
    this.#state = 'discarding';
    return { bytes: this.#take(KEPT_OF_OVERSIZED_BYTES), oversized: true };
  }

  #take(length = this.#size): Buffer {
    const bytes = Buffer.concat(this.#parts, length);
    this.#parts = [];
    this.#size = 0;
    return bytes;
  }
}

/** A sender that gives up on a frame starts again without ending it. A bare VT is just text. */
function lastStart(bytes: Buffer): Buffer {
  return bytes.subarray(bytes.lastIndexOf(RESTART) + 1);
}
