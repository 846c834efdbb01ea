// Makes a present-day browser lack every function, property and class that one of the oldest browsers lacks.
import { browsersWithout, data, featureAt } from './floor.mjs';

/** Finer points, such as an option or an event, are filed beside the members, under names with an underscore. */
const isMemberName = (name) => /^[a-z\d]+(_static)?$/i.test(name);

function missingIn(group, entries) {
  return Object.entries(entries).flatMap(([owner, members]) => {
    const isMissing = (path) => featureAt(path).__compat && browsersWithout(path).length > 0;
    if (isMissing(`${group}.${owner}`)) return [[owner]];
    return Object.keys(members)
      .filter((name) => isMemberName(name) && isMissing(`${group}.${owner}.${name}`))
      .map((name) => [owner, name]);
  });
}

function remove(features) {
  const typedArray = Object.getPrototypeOf(Int8Array);
  for (const [ownerName, name] of features) {
    const owner = ownerName === 'TypedArray' ? typedArray : window[ownerName];
    if (!name) {
      delete window[ownerName];
    } else if (owner && name === ownerName) {
      const refuse = () => {
        throw new TypeError('Illegal constructor');
      };
      window[name] = new Proxy(owner, { construct: refuse });
    } else if (owner) {
      const holders = ownerName === 'Window' ? [window] : [owner, owner.prototype ?? {}];
      for (const holder of holders) Reflect.deleteProperty(holder, name.replace('_static', ''));
    }
  }
}

const missing = [...missingIn('api', data.api), ...missingIn('javascript.builtins', data.javascript.builtins)];

/** A script to run before the page's own. It cannot take away what CSS can do. */
export const OLD_BROWSER = `(${remove})(${JSON.stringify(missing)})`;
