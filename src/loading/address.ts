import type { Parser } from '../shared/values.js';

const LEADING_MARKS = /^[\s“”„″]+/;
const TRAILING_MARKS = /[\s“”″]+$/;

/** A URL, without the spaces and curly quotes that editors put round it. A bound `false` is no URL. */
export const address: Parser<string> = (raw) =>
  raw ? String(raw).replace(LEADING_MARKS, '').replace(TRAILING_MARKS, '') : '';
