import { missingNames, picturesOf, type Design } from '../design/design.js';
import { readLink, writeLink } from './link.js';
import { fillMissing } from '../import/place-picture.js';
import { DEFAULT_DESIGN } from '../design/samples.js';
import type { Notice, Store } from '../state/store.js';
import { listOf } from '../wording.js';

/** Safari throws when a page rewrites its address too often, as a moving slider would. */
const QUIET_MS = 350;

/** The fragment that was last read or written here. Any other has been pasted, and its `hashchange` is on the way. */
let knownHash = '';

/** Puts the design's link in the address bar, unless a pasted link is waiting there to be read. */
export function writeAddress(design: Design): void {
  if (location.hash !== knownHash) return;
  history.replaceState(null, '', `#${writeLink(design)}`);
  knownHash = location.hash;
}

function readAddress(present: Design): { design: Design; notice?: Notice } {
  const reading = readLink(location.hash.slice(1));
  if ('problem' in reading) {
    return { design: DEFAULT_DESIGN, notice: { text: `${reading.problem} Showing the defaults.`, isProblem: true } };
  }
  // A link holds only the names of files, but the page may still have the files.
  const design = fillMissing(reading.design, picturesOf(present))?.design ?? reading.design;
  const missing = missingNames(design);
  if (missing.length === 0) return { design };
  return { design, notice: { text: `A link holds no images. Add ${listOf(missing)} to fill the empty layers.` } };
}

/** Opens the link in the address bar, and from then on keeps the address and the design in step. */
export function followAddressBar(store: Store): void {
  knownHash = location.hash;
  if (location.hash) store.update(readAddress(store.state.design));
  let addressed = store.state.design;
  let timer: number | undefined;

  addEventListener('hashchange', () => {
    knownHash = location.hash;
    if (!location.hash) return;
    const { design, notice = { text: 'Opened the link.' } } = readAddress(store.state.design);
    clearTimeout(timer);
    addressed = design;
    store.replace(design, notice);
  });
  store.addEventListener('change', () => {
    if (store.state.design === addressed) return;
    addressed = store.state.design;
    clearTimeout(timer);
    timer = setTimeout(() => writeAddress(addressed), QUIET_MS);
  });
}
