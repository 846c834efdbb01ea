import { registerBlockType } from '@wordpress/blocks';
import { icons } from '../../editor/icons.js';
import { listViewLabel, pictureLabel } from '../../editor/labels.js';
import metadata from './block.json';
import { Edit } from './edit.js';
import { save } from './markup.js';

registerBlockType(metadata, {
  icon: icons.pictureLayer,
  edit: Edit,
  save,
  __experimentalLabel: listViewLabel(pictureLabel),
});
