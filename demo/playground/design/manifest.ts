import manifest from '../../../custom-elements.json' with { type: 'json' };
import type { Tag } from './design.js';

/** An attribute, as custom-elements.json describes it. */
export interface Setting {
  readonly name: string;
  readonly fieldName: string;
  readonly type: { readonly text: string };
  /** Source code, such as `'none'` or `true`. */
  readonly default?: string;
  readonly description: string;
}

interface Module {
  readonly declarations: readonly { readonly tagName: string; readonly attributes?: readonly Setting[] }[];
}

const elements = (manifest.modules as readonly Module[]).flatMap(({ declarations }) => declarations);

/** A photo's `depth` is an address, which comes from its map and never from a field or a link. */
export function settingsOf(tag: Tag): readonly Setting[] {
  const settings = elements.find(({ tagName }) => tagName === tag)?.attributes ?? [];
  return tag === 'xl-photo' ? settings.filter(({ name }) => name !== 'depth') : settings;
}
