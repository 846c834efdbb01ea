// An artboard is a group with a background of its own, and with a rectangle outside which nothing shows.
import { getLayerImageData, type Layer } from 'ag-psd';
import type { Box, Size } from '../images/canvas.js';
import type { Losses } from './losses.js';
import { cssColour, sizeOf } from './psd-pixels.js';
import type { ArtNode, Group, Leaf, Paint } from './tree.js';

type Artboard = NonNullable<Layer['artboard']>;

const BACKGROUND = { white: 1, black: 2, transparent: 3 };

function backgroundColour({ backgroundType = BACKGROUND.white, color }: Artboard): string | undefined {
  if (backgroundType === BACKGROUND.white) return '#fff';
  if (backgroundType === BACKGROUND.black) return '#000';
  return backgroundType === BACKGROUND.transparent ? 'transparent' : cssColour(color);
}

function contains({ left = 0, top = 0, right = 0, bottom = 0 }: Partial<Artboard['rect']>, box: Box): boolean {
  return left <= box.x && top <= box.y && right >= box.x + box.width && bottom >= box.y + box.height;
}

/** Whether the first visible layer leaves none of the background to be seen. */
function hidesBackground(layer: Layer | undefined, node: ArtNode | undefined, box: Box): boolean {
  const isPlain = node?.mode === 'normal' && node.opacity === 1 && node.masks.length === 0 && !node.addEffects;
  const pixels = layer && isPlain && contains(layer, box) && getLayerImageData(layer);
  if (!pixels) return false;
  const { data } = pixels;
  const opaque = data instanceof Float32Array ? 1 : 2 ** (8 * data.BYTES_PER_ELEMENT) - 1;
  for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha] !== opaque) return false;
  return true;
}

/** `group` is what `layer` would be if it were no artboard. */
export function asArtboard(group: Group, layer: Layer, canvas: Size, losses: Losses): Group {
  const { artboard, children = [] } = layer;
  const box = artboard && { x: artboard.rect.left, y: artboard.rect.top, ...sizeOf(artboard.rect) };
  if (!artboard || !box?.width || !box.height) return group;

  const rectangle: Paint = (sheet) => {
    const { x, y, width, height } = sheet.boxOf(box);
    sheet.context.fillRect(x, y, width, height);
  };
  // Where the canvas does the clipping, what the layers hold beyond it can serve as their bleed.
  const masks = contains(artboard.rect, { x: 0, y: 0, ...canvas }) ? group.masks : [...group.masks, rectangle];

  const colour = backgroundColour(artboard);
  if (!colour) losses.add('a background whose colour is not plain RGB', group.name);
  const first = children.find(({ hidden }) => !hidden);
  if (!colour || colour === 'transparent' || hidesBackground(first, group.children[0], box)) {
    return { ...group, masks, isArtboard: true };
  }
  const background: Leaf = {
    ...{ name: 'Background', opacity: 1, mode: 'normal', isClipped: false, masks: [] },
    paint: (sheet) => sheet.fill(colour),
  };
  return { ...group, masks, isArtboard: true, children: [background, ...group.children] };
}
