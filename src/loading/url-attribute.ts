import type { Parser } from '../shared/values.js';

const LEADING_QUOTES = /^[\s“”„″]+/;
const TRAILING_QUOTES = /[\s“”″]+$/;

/** A URL, without the spaces and curly quotes that editors put round it. A bound `false` is no URL. */
export const urlAttribute: Parser<string> = (raw) =>
  raw ? String(raw).replace(LEADING_QUOTES, '').replace(TRAILING_QUOTES, '') : '';
