import { atLeast, length, list, number, type Parser, tidy, where } from '../../shared/values.js';

const MOST_LAYERS = 201;

export const layerCount: Parser<number> = (raw, complain) => {
  const count = atLeast(1, number)(raw, complain);
  if (count && count > MOST_LAYERS) complain(`using the limit, ${MOST_LAYERS}`);
  // Setting the lowest bit drops any fraction and makes an even count odd.
  return count && Math.min(count | 1, MOST_LAYERS);
};

export const thickness = where(length, '0 or more', (value) => parseFloat(`${value}`) >= 0);

export const callback = where(
  (raw) => raw,
  'a function',
  (value) => typeof value === 'function',
);

/** Reads keywords in CSS's spelling or Flutter's (`top left`, `topLeft`), or two lengths. Gives a transform origin. */
export const alignment: Parser<string> = (raw, complain) => {
  const text = tidy(raw).toLowerCase();
  if (/^((top|bottom|left|right|center)[ -]?){1,2}$/.test(text)) {
    return `${/left|right/.exec(text) ?? 'center'} ${/top|bottom/.exec(text) ?? 'center'}`;
  }
  return list(2, length)(raw, () => complain('expected keywords such as top left, or two lengths'))
    ?.map((each) => (typeof each === 'number' ? `${each}px` : each))
    .join(' ');
};
