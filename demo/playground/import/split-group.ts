import { designOfArtwork } from '../artwork/design.js';
import { MOST_LAYERS, type Layer } from '../design/design.js';
import { readFile } from '../read-file.js';
import type { Store } from '../state/store.js';
import { childrenOf, readOptionsFor, withChildren } from './layered-file.js';
import { lossesSentence } from './report.js';

/** Reads the layer's file again, and gives each child of its group a layer. */
export async function splitGroup(store: Store, { id, picture }: Layer): Promise<void> {
  const { name, from = '', path = [], original } = picture;
  if (!original) {
    store.complain(`To split “${name}”, first drop “${from}” here again. Your tuning is kept.`);
    return;
  }
  const { splitGroups = [], wholeNames } = readOptionsFor(store.state.design, from);
  const reading = await store.runTask(`Splitting “${name}”…`, (task) =>
    readFile(new File([original.blob], from), { splitGroups: [...splitGroups, path], wholeNames, task }),
  );
  const group = store.layer(id);
  if (!reading || group?.picture !== picture) return;
  const refuse = (problem: string): void => store.complain(`Could not split “${name}”: ${problem}.`);
  if (reading.kind !== 'artwork') return refuse(reading.kind === 'refused' ? reading.problem : 'it has no layers');

  const fresh = designOfArtwork(reading);
  const children = childrenOf(group, fresh);
  const design = withChildren(store.state.design, group, children, fresh);
  if (children.length === 0) return refuse('nothing in it shows');
  if (design.layers.length > MOST_LAYERS) return refuse(`the playground holds at most ${MOST_LAYERS} layers`);
  const { losses } = reading.artwork;
  const text = [
    `Split “${name}” into ${children.length} ${children.length === 1 ? 'layer' : 'layers'}.`,
    ...lossesSentence(losses),
  ].join(' ');
  store.edit(design, {
    label: 'split group',
    selectedId: children.at(-1)?.id,
    notice: { text, isProblem: losses.length > 0 },
  });
}
