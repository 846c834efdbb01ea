// Short names for blocks: in the List View, and as the text of a card's link.
import type { Block } from '@wordpress/blocks';
import type { PictureAttributes } from './picture.js';

export function plainText(html: unknown): string {
  const withSpaces = String(html ?? '').replace(/<br\s*\/?>/gi, ' ');
  return new DOMParser().parseFromString(withSpaces, 'text/html').body.textContent.trim();
}

/** The text of the first heading among these blocks, at any depth, or else of the first block that has any. */
export function titleAmong(blocks: Block[]): string {
  const flatten = (blocks: Block[]): Block[] => blocks.flatMap((block) => [block, ...flatten(block.innerBlocks)]);
  const all = flatten(blocks);
  const headingsFirst = [...all.filter(({ name }) => name === 'core/heading'), ...all];
  return headingsFirst.map(({ attributes }) => plainText(attributes.content)).find(Boolean) ?? '';
}

export function fileNameOf(url: string): string {
  const name = url.replace(/[?#].*/, '').replace(/.*\//, '');
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export function pictureLabel({ alt, url = '' }: PictureAttributes): string {
  return alt || fileNameOf(url);
}

/** A block's `__experimentalLabel`. Everywhere else, and while the label is empty, a block goes by its title. */
export function listViewLabel<Attributes>(
  labelOf: (attributes: Attributes) => string,
): (attributes: Attributes, options: { context: string }) => string | undefined {
  return (attributes, { context }) => (context === 'list-view' && labelOf(attributes)) || undefined;
}
