import manifest from '../../custom-elements.json' with { type: 'json' };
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

export function settingsOf(tag: Tag): readonly Setting[] {
  return elements.find(({ tagName }) => tagName === tag)?.attributes ?? [];
}
