import { atLeast, length, list, number, type Parser, tidy, where } from '../../shared/values.js';

const MAX_LAYERS = 201;
/** One or two keywords, in lower case, with or without something between them. */
const ALIGNMENT_KEYWORDS = /^((top|bottom|left|right|center)[ -]?){1,2}$/;

export const layerCount: Parser<number> = (raw, complain) => {
  const count = atLeast(1, number)(raw, complain);
  if (count === undefined) return undefined;
  if (count > MAX_LAYERS) complain(`using the limit, ${MAX_LAYERS}`);
  const oddCount = 2 * Math.floor(count / 2) + 1;
  return Math.min(oddCount, MAX_LAYERS);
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
  if (ALIGNMENT_KEYWORDS.test(text)) {
    const [horizontal = 'center'] = text.match(/left|right/) ?? [];
    const [vertical = 'center'] = text.match(/top|bottom/) ?? [];
    return `${horizontal} ${vertical}`;
  }
  const lengths = list(2, length)(raw, () => complain('expected keywords such as top left, or two lengths'));
  return lengths?.map((each) => (typeof each === 'number' ? `${each}px` : each)).join(' ');
};
