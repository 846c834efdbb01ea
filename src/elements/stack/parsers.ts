import type { Compensation } from '../../input/tilt.js';
import { cssEasing } from '../../shared/easing.js';
import { angle, atLeast, list, number, parser, tidy, type Parser } from '../../shared/values.js';

export const inputNames = parser('any of pointer, sensors, scroll, keyboard and auto, or none', (text) => {
  const names = text.replace(/[ ,]+/g, ' ').trim();
  return /^(((pointer|sensors|scroll|keyboard|auto) )+|none )$/.test(`${names} `) ? names : undefined;
});

export const curve = parser('smooth, spring or a CSS easing', (text) =>
  /^(smooth|spring)$/.test(text) || cssEasing(text) ? text : undefined,
);

/** Not lower-cased, unless it is a keyword: ids are case-sensitive. */
export const pointerArea: Parser<string> = (raw) =>
  tidy(raw).replace(/^(self|window)$|^#/i, (_, keyword = '') => keyword.toLowerCase()) || 'self';

export const compensation = parser<Compensation>('first, flat, upright or two angles', (text, complain) =>
  /^(first|flat|upright)$/.test(text)
    ? (text as Compensation)
    : /\d/.test(text)
      ? list(2, angle)(text, complain)
      : undefined,
);

export const frameRate: Parser<number> = (raw, complain) =>
  /^(none|false)$/i.test(tidy(raw)) ? 0 : atLeast(0, number)(raw, complain);
