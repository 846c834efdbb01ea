import { tagAt, uint, uintBigEndian, type Bytes } from '../bytes.js';

const FIELD_BYTES = 12;

/** A table of tagged fields, as EXIF and the index of a multi-picture JPEG have. Bytes past the end count as 0. */
export class Tiff {
  readonly #bytes: Bytes;

  constructor(bytes: Bytes) {
    this.#bytes = bytes;
  }

  /** The unsigned number in `size` bytes at `at`, in the table's own byte order. */
  number(at: number, size: number): number {
    const read = tagAt(this.#bytes, 0, 2) === 'II' ? uint : uintBigEndian;
    return read(this.#bytes, at, size);
  }

  /** A field of the first directory: how many values it has, and where its value, or the offset of its values, is. */
  field(tag: number): { count: number; valueAt: number } | undefined {
    const directory = this.number(4, 4);
    const end = Math.min(directory + 2 + FIELD_BYTES * this.number(directory, 2), this.#bytes.length);
    for (let at = directory + 2; at < end; at += FIELD_BYTES) {
      if (this.number(at, 2) === tag) return { count: this.number(at + 4, 4), valueAt: at + 8 };
    }
    return undefined;
  }
}
