import { tagAt } from '../bytes.js';

/** As much of a file as `isHeic` needs. */
export const HEIC_HEAD_BYTES = 40;

/** The `ftyp` box lists the file's brands. Those of HEVC images and sequences begin `hei` or `hev`. */
export function isHeic(head: Uint8Array): boolean {
  return /^ftyp(?!avi)(.{4})*he[iv][cxms]/s.test(tagAt(head, 4, HEIC_HEAD_BYTES - 4));
}
