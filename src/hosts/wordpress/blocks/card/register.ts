import { registerBlockType } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import { icons } from '../../editor/icons.js';
import { sampleUrl } from '../../editor/samples.js';
import metadata from './block.json';
import { Edit } from './edit.js';
import { save } from './markup.js';

const example = {
  attributes: { url: sampleUrl('lighthouse.svg') },
  innerBlocks: [
    { name: 'core/heading', attributes: { level: 3, content: __('The coast', 'xl-stack') } },
    { name: 'core/paragraph', attributes: { content: __('Cliffs, coves and one lighthouse.', 'xl-stack') } },
  ],
};

registerBlockType(metadata, { icon: icons.card, edit: Edit, save, example });
