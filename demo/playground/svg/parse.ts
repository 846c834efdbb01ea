import { Gunzip } from 'fflate';
import { checkFileSize, FileProblem } from '../file-problem.js';
import { bytesOf, textAt, type Bytes } from '../images/bytes.js';
import type { Size } from '../images/canvas.js';
import { decodeXml } from '../images/xml.js';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';
export const SVG_TYPE = 'image/svg+xml';

const MAX_MEGABYTES = 25;
const MAX_ELEMENTS = 100_000;
/** Deflate expands at most 1,032 times, so a step passes the limit by no more than about 4 MB. */
const GUNZIP_STEP_BYTES = 4096;
const FIRST_TAG = /<[^?!][^>]*/;
const PX_PER_UNIT: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
  em: 16,
};
/** What a browser gives an image that has no size. */
const DEFAULT_SIZE: Size = { width: 300, height: 150 };

/** An .svgz file is an SVG in gzip. */
async function unpacked(bytes: Bytes): Promise<Bytes> {
  if (textAt(bytes, 0, 2) !== '\x1f\x8b') return bytes;
  const chunks: Bytes[] = [];
  let size = 0;
  const gunzip = new Gunzip((chunk) => {
    size += chunk.length;
    checkFileSize({ size }, MAX_MEGABYTES);
    chunks.push(chunk as Bytes);
  });
  for (let at = 0; at < bytes.length; at += GUNZIP_STEP_BYTES) gunzip.push(bytes.subarray(at, at + GUNZIP_STEP_BYTES));
  return bytesOf(new Blob(chunks));
}

/** An SVG that was copied out of a web page may lack what HTML takes for granted. */
function asStandalone(text: string): string {
  return text.replaceAll('&nbsp;', '&#160;').replace(/<svg(?=[\s>])[^>]*/, (tag) => {
    const namespace = /\sxmlns\s*=/.test(tag) ? '' : ` xmlns="${SVG_NAMESPACE}"`;
    const xlink = tag.includes('xmlns:xlink') ? '' : ` xmlns:xlink="${XLINK_NAMESPACE}"`;
    return `<svg${namespace}${xlink}${tag.slice('<svg'.length)}`;
  });
}

function startsAsSvg(text: string): boolean {
  const head = text.slice(0, 100_000).replace(/<!--[^]*?(-->|$)/g, '');
  return text.startsWith('<') && /^<(\w+:)?svg(\s|\/|$)/.test(FIRST_TAG.exec(head)?.[0] ?? '');
}

function checkElementCount(text: string): void {
  const startTag = /<[^/?!]/g;
  for (let count = 1; startTag.test(text); count++) {
    if (count > MAX_ELEMENTS) throw new FileProblem(`it has more than ${MAX_ELEMENTS.toLocaleString('en')} elements`);
  }
}

/** Undefined if the bytes are no SVG. The result is in a document of its own, where nothing runs or loads. */
export async function parseSvg(bytes: Bytes): Promise<SVGSVGElement | undefined> {
  const text = decodeXml(await unpacked(bytes));
  if (!startsAsSvg(text)) return undefined;
  checkElementCount(text);
  const parsed = new DOMParser().parseFromString(asStandalone(text), SVG_TYPE);
  const error = parsed.querySelector('parsererror');
  const root = parsed.querySelector(':root');
  if (!error && root instanceof SVGSVGElement) return root;
  const [, line] = /line(?: number)? (\d+)/i.exec(error?.textContent ?? '') ?? [];
  throw new FileProblem(`a damaged SVG: its XML has an error${line ? ` on line ${line}` : ''}`);
}

export function blobOfSvg(root: Element): Blob {
  return new Blob([new XMLSerializer().serializeToString(root)], { type: SVG_TYPE });
}

/** Undefined for a percentage, too. */
function lengthPx(text: string | null): number | undefined {
  const [, amount, unit = ''] = /^\s*([\d.]+(?:e[+-]?\d+)?)\s*([a-z]*)\s*$/i.exec(text ?? '') ?? [];
  return Number(amount) * (PX_PER_UNIT[unit.toLowerCase()] ?? NaN) || undefined;
}

/** In px, which need not be whole. */
export function sizeOfSvg(root: SVGSVGElement): Size {
  const [width, height] = ['width', 'height'].map((name) => lengthPx(root.getAttribute(name)));
  if (width && height) return { width, height };
  const [, , boxWidth = 0, boxHeight = 0] = (root.getAttribute('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  if (!(boxWidth > 0 && boxHeight > 0)) {
    return { width: width ?? DEFAULT_SIZE.width, height: height ?? DEFAULT_SIZE.height };
  }
  const scale = width ? width / boxWidth : height ? height / boxHeight : 1;
  return { width: boxWidth * scale, height: boxHeight * scale };
}
