import { registerBlockType } from '@wordpress/blocks';
import { icons } from '../../editor/icons.js';
import { sampleUrl } from '../../editor/samples.js';
import metadata from './block.json';
import { Edit } from './edit.js';
import { save } from './markup.js';

const example = {
  attributes: { url: sampleUrl('balloons.webp'), depthUrl: sampleUrl('balloons-depth.webp'), inputs: ['auto'] },
};

registerBlockType(metadata, { icon: icons.photo, edit: Edit, save, example });
