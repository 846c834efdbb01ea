// Decides which design the page opens, and keeps the address in step with it.
import { missingNames, picturesOf, type Design } from '../design/design.js';
import { UNTITLED } from '../design/names.js';
import { EMPTY_DESIGN, SAMPLES } from '../design/samples.js';
import { fillMissing } from '../import/place-picture.js';
import type { Store } from '../state/store.js';
import { listOf } from '../wording.js';
import { readLink, writeLink } from './link.js';
import type { MyDesigns } from './my-designs.js';

/** Safari throws when a page rewrites its address too often, as a moving slider would. */
const QUIET_MS = 350;
const LINK_TITLE = 'Shared design';

/** The fragment that was last read or written here. Any other has been pasted, and its `hashchange` is on the way. */
let knownHash = '';

/**
 * Puts the design's link in the address bar, unless a pasted link is waiting there to be read. The history entry also
 * gets the design's id, so that a reload finds this tab's own design.
 */
export function writeAddress(store: Store): void {
  if (location.hash !== knownHash) return;
  const { design, designId } = store.state;
  history.replaceState({ designId }, '', `#${writeLink(design)}`);
  knownHash = location.hash;
}

/** A link holds only the names of files, but the user's last design may have them all. */
async function withKnownPictures(design: Design, designs: MyDesigns): Promise<Design> {
  const [last] = designs.list;
  const isComplete = (candidate?: Design): candidate is Design =>
    Boolean(candidate && missingNames(candidate).length === 0);
  if (isComplete(design) || !last?.design) return design;
  const known = await designs.load(last.id);
  const filled = known && fillMissing(design, picturesOf(known.design));
  return isComplete(filled) ? filled : design;
}

async function openLink(store: Store, designs: MyDesigns, linked: Design): Promise<void> {
  const link = writeLink(linked);
  const own = designs.list.find(({ design }) => design && writeLink(design) === link);
  if (own && (await designs.open(own.id))) return;
  const sample = [...SAMPLES, { title: UNTITLED, design: EMPTY_DESIGN }].find(
    ({ design }) => writeLink(design) === link,
  );
  if (sample) return store.openNew(sample.title, sample.design);
  const design = await withKnownPictures(linked, designs);
  const missing = missingNames(design);
  const text = `A link holds no images. Add ${listOf(missing)} to fill the empty layers.`;
  store.openNew(LINK_TITLE, design, { notice: missing.length > 0 ? { text } : undefined });
}

async function openAddress(store: Store, designs: MyDesigns, isFirst: boolean): Promise<void> {
  const fragment = (knownHash = location.hash).slice(1);
  const { designId } = Object(history.state) as { designId?: string };
  await designs.refresh();
  const reading = fragment ? readLink(fragment) : undefined;
  const inThisTab = designs.list.find(({ id }) => id === designId);
  if (reading && 'design' in reading && !inThisTab) return openLink(store, designs, reading.design);
  const wanted = inThisTab ?? (isFirst ? designs.list[0] : undefined);
  if (wanted) await designs.open(wanted.id);
  if (reading && 'problem' in reading) store.complain(reading.problem);
}

/** Opens this tab's design after a reload, or else the link in the address, or else the design that was used last. */
export async function followAddressBar(store: Store, designs: MyDesigns): Promise<void> {
  await openAddress(store, designs, true);
  store.workspace.forgetVisits();
  let addressed = store.state;
  let timer: number | undefined;
  const noteDesignId = (): void => history.replaceState({ designId: store.state.designId }, '');
  noteDesignId();

  async function onHashChange(): Promise<void> {
    clearTimeout(timer);
    await openAddress(store, designs, false);
    // A pasted link stays as it is until the next edit.
    clearTimeout(timer);
  }
  addEventListener('hashchange', () => void onHashChange());
  if (location.hash !== knownHash) void onHashChange();

  store.addEventListener('change', () => {
    const { design, designId } = store.state;
    if (design === addressed.design && designId === addressed.designId) return;
    if (designId !== addressed.designId && location.hash === knownHash) noteDesignId();
    addressed = store.state;
    clearTimeout(timer);
    timer = setTimeout(() => writeAddress(store), QUIET_MS);
  });
}
