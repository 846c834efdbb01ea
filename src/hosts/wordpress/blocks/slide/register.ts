import { registerBlockType } from '@wordpress/blocks';
import { icons } from '../../editor/icons.js';
import { listViewLabel, pictureLabel, plainText } from '../../editor/labels.js';
import metadata from './block.json';
import { Edit } from './edit.js';
import { save, type SlideAttributes } from './markup.js';

const label = listViewLabel<SlideAttributes>((slide) => plainText(slide.caption) || pictureLabel(slide));

registerBlockType(metadata, { icon: icons.slide, edit: Edit, save, __experimentalLabel: label });
