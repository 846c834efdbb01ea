// The oldest browsers in which the library must parse and leave the page whole, and MDN's data on what they lack.
import { createRequire } from 'node:module';

export const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

const FLOOR = { safari: 15, safari_ios: 15, firefox: 115 };

/** A version is text such as `15.4`, `≤37` or `preview`, or false for none. */
const isReachedBy = (version, floor) => Number.parseFloat(String(version).replace('≤', '')) <= floor;

function isSupported(statements, floor) {
  return [statements]
    .flat()
    .filter(({ flags, prefix, alternative_name: otherName }) => !flags && !prefix && !otherName)
    .some((each) => isReachedBy(each.version_added, floor) && !isReachedBy(each.version_removed, floor));
}

/** The data's entry at a path such as `api.CSS.registerProperty_static`, if there is one. */
export function featureAt(path) {
  return path.split('.').reduce((entry, key) => (entry && Object.hasOwn(entry, key) ? entry[key] : undefined), data);
}

/** Which of the oldest browsers lack a feature. */
export function browsersWithout(path) {
  const { support } = featureAt(path).__compat;
  return Object.keys(FLOOR).filter((browser) => !isSupported(support[browser], FLOOR[browser]));
}
