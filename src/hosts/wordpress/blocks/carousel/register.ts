import { registerBlockType } from '@wordpress/blocks';
import { icons } from '../../editor/icons.js';
import { sampleUrl } from '../../editor/samples.js';
import metadata from './block.json';
import { Edit } from './edit.js';
import { save } from './markup.js';

const example = {
  attributes: { height: '340px', phoneHeight: '340px' },
  innerBlocks: ['dunes', 'aurora', 'lighthouse'].map((name) => ({
    name: 'xl-stack/slide',
    attributes: { url: sampleUrl(`${name}.svg`) },
  })),
};

registerBlockType(metadata, { icon: icons.carousel, edit: Edit, save, example });
