import {
  japanese,
  korean,
  latin,
  nonLatin,
  simplifiedChinese,
  traditionalChinese,
  type Alphabet,
} from './alphabets.js';
import { DOS_TABLES } from './dos-tables.js';

/** Windows saves text in its region's ANSI code page, and names a zip's entries in one of its OEM code pages. */
export interface Region {
  ansi: number;
  /** Commonest first. */
  oem: number[];
  alphabet: Alphabet;
  /** The prior cost of this region, in bits. A common region has a low one. */
  bits: number;
}

export const REGIONS: Region[] = [
  { ansi: 1252, oem: [850, 437, 858, 860, 861, 863, 865], alphabet: latin(/[à-öø-þßœ]/), bits: 0 },
  { ansi: 936, oem: [936], alphabet: simplifiedChinese, bits: 1 },
  { ansi: 932, oem: [932], alphabet: japanese, bits: 1 },
  { ansi: 949, oem: [949], alphabet: korean, bits: 1 },
  { ansi: 950, oem: [950], alphabet: traditionalChinese, bits: 1 },
  { ansi: 1251, oem: [866, 855], alphabet: nonLatin(/[абвгдезиіклмнопрстуыья]/), bits: 1 },
  { ansi: 1250, oem: [852], alphabet: latin(/[áâăąćčďđéęěíîľłńňóôöőřśşšťţúůüűýźżž]/), bits: 2 },
  { ansi: 1254, oem: [857], alphabet: latin(/[çğıöşü]/), bits: 2 },
  { ansi: 1257, oem: [775], alphabet: latin(/[āąäčēęėģīįķļņõöšūųüž]/), bits: 3 },
  { ansi: 1258, oem: [1258], alphabet: latin(/[àáâăèéêíóôơùúưđ]|\p{M}/u), bits: 3 },
  { ansi: 1253, oem: [737, 869], alphabet: nonLatin(/[αάδεέηήιίκλμνοόπρσςτυ]/), bits: 3 },
  { ansi: 1255, oem: [862], alphabet: nonLatin(/[אבדהוחילמםנעקרשת]/), bits: 3 },
  { ansi: 1256, oem: [720, 864], alphabet: nonLatin(/[ابةتجحدرسعفقكلمنهوي]/), bits: 4 },
  { ansi: 874, oem: [874], alphabet: nonLatin(/[กคงดตทนบปพมยรลวสหอะาเแไ]|[\u0e31\u0e34-\u0e39\u0e48\u0e49]/), bits: 5 },
];

/** What `TextDecoder` calls a code page, where that is not `windows-` and its number. */
const LABELS: Record<number, string> = { 866: 'ibm866', 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };
/** Stores each shape of an Arabic letter as a character of its own. */
const SHAPED_ARABIC = 864;
/** Stores most tones as separate marks. */
const VIETNAMESE = 1258;

export function decodeIn(codePage: number, bytes: Uint8Array): string {
  const table = DOS_TABLES[codePage];
  const text = table
    ? Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : table[byte - 0x80])).join('')
    : new TextDecoder(LABELS[codePage] ?? `windows-${codePage}`).decode(bytes);
  if (codePage === SHAPED_ARABIC) return text.normalize('NFKC');
  return codePage === VIETNAMESE ? text.normalize() : text;
}
