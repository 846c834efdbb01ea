// The script of the block editor.
import { addFilter } from '@wordpress/hooks';
// First, since its attribute reaches only the blocks that are registered after it.
import './motion/register.js';
import './blocks/stack/register.js';
import './blocks/picture-layer/register.js';
import './blocks/content-layer/register.js';
import './blocks/card/register.js';
import './blocks/photo/register.js';
import './blocks/carousel/register.js';
import './blocks/slide/register.js';
import './blocks/content-slide/register.js';
import { repairParagraphs } from './editor/paragraphs.js';

// A post from the classic editor opens as one Classic block, which has been through wpautop. WordPress 6.1 has also
// parsed its `content`, and so closed our elements early.
addFilter('blocks.getBlockAttributes', 'xl-stack/repair-paragraphs', (attributes, { name }, html) => {
  if (name !== 'core/freeform' || typeof html !== 'string') return attributes;
  const content = repairParagraphs(html);
  return content === html ? attributes : { ...attributes, content };
});
