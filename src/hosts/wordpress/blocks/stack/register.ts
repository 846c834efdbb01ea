import { registerBlockType } from '@wordpress/blocks';
import { icons } from '../../editor/icons.js';
import { sampleUrl } from '../../editor/samples.js';
import metadata from './block.json';
import { Edit } from './edit.js';
import { save } from './markup.js';

const example = {
  attributes: { height: '300px', phoneHeight: '300px' },
  innerBlocks: ['sky', 'peaks', 'lake', 'shore', 'pines'].map((layer) => ({
    name: 'xl-stack/picture-layer',
    attributes: { url: sampleUrl(`valley-${layer}.svg`) },
  })),
};

// Saved stacks rely on the attributes' defaults, so a new stack gets its own from the variation that the inserter uses.
const variations = [
  {
    name: 'new',
    isDefault: true,
    scope: ['inserter'],
    attributes: { isAligned: true, isClipped: true, hasOverlay: true },
  },
];

registerBlockType(metadata, { icon: icons.stack, edit: Edit, save, example, variations });
