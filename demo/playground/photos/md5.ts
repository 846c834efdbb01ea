// MD5 (RFC 1321), which extended XMP is named by and Web Crypto lacks.

const BLOCK_BYTES = 64;
const LENGTH_BYTES = 8;
const INITIAL_STATE = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476];
const SINES = Array.from({ length: 64 }, (_, step) => Math.floor(2 ** 32 * Math.abs(Math.sin(step + 1))));

type Mix = (b: number, c: number, d: number) => number;

/** Each round mixes three words, takes the block's words in its own order, and has four rotations. */
const ROUNDS: readonly { mix: Mix; firstWord: number; wordStride: number; rotations: number[] }[] = [
  { mix: (b, c, d) => (b & c) | (~b & d), firstWord: 0, wordStride: 1, rotations: [7, 12, 17, 22] },
  { mix: (b, c, d) => (d & b) | (~d & c), firstWord: 1, wordStride: 5, rotations: [5, 9, 14, 20] },
  { mix: (b, c, d) => b ^ c ^ d, firstWord: 5, wordStride: 3, rotations: [4, 11, 16, 23] },
  { mix: (b, c, d) => c ^ (b | ~d), firstWord: 0, wordStride: 7, rotations: [6, 10, 15, 21] },
];

/** In upper-case hex. */
export function md5(bytes: Uint8Array): string {
  const padded = new Uint8Array(BLOCK_BYTES * Math.ceil((bytes.length + 1 + LENGTH_BYTES) / BLOCK_BYTES));
  const view = new DataView(padded.buffer);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  view.setBigUint64(padded.length - LENGTH_BYTES, 8n * BigInt(bytes.length), true);

  const state = Uint32Array.from(INITIAL_STATE);
  for (let block = 0; block < padded.length; block += BLOCK_BYTES) {
    let [a = 0, b = 0, c = 0, d = 0] = state;
    for (let step = 0; step < SINES.length; step++) {
      const { mix, firstWord, wordStride, rotations } = ROUNDS[step >> 4]!;
      const word = view.getUint32(block + 4 * ((firstWord + wordStride * step) % 16), true);
      const sum = (a + mix(b, c, d) + SINES[step]! + word) | 0;
      const rotation = rotations[step % 4]!;
      [a, b, c, d] = [d, (b + ((sum << rotation) | (sum >>> (32 - rotation)))) | 0, b, c];
    }
    [a, b, c, d].forEach((word, index) => (state[index]! += word));
  }
  return Array.from(new Uint8Array(state.buffer), (byte) => byte.toString(16).padStart(2, '0').toUpperCase()).join('');
}
