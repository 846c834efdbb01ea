// A layered file as a design.
import {
  newLayer,
  plainText,
  shaped,
  type Attributes,
  type Design,
  type Layer,
  type Picture,
} from '../design/design.js';
import { unusedName } from '../design/names.js';
import type { ReadArtwork } from '../read-file.js';

// As shares of the stack's width. The nearest stays inside the bleed.
const FARTHEST_TRAVEL_PERCENT = 0.4;
const NEAREST_TRAVEL_PERCENT = 3;
const VERTICAL_SHARE = 0.7;
/** Near things differ in their motion more than far ones. */
const DEPTH_CURVE = 1.5;
/** Leaves room for a number in a link's limit on text. */
const LONGEST_NAME = 200;

/** `nearness` is from 0 to 1. */
function travelAt(nearness: number): Attributes {
  const percent =
    FARTHEST_TRAVEL_PERCENT + (NEAREST_TRAVEL_PERCENT - FARTHEST_TRAVEL_PERCENT) * nearness ** DEPTH_CURVE;
  const against = (amount: number): string => `${-Number(amount.toFixed(1))}%`;
  return { 'x-offset': against(percent), 'y-offset': against(percent * VERTICAL_SHARE) };
}

/** One for each cutout. The same file always gives the same names, which is how it fills a link. */
export function picturesOfArtwork({ name: from, artwork }: ReadArtwork): Picture[] {
  const names: string[] = [];
  return artwork.cutouts.map(({ name: layerName, blob }) => {
    const name = unusedName(plainText(layerName.slice(0, LONGEST_NAME)).trim() || 'Layer', names);
    names.push(name);
    return { source: 'file', name, from, blob };
  });
}

export function designOfArtwork(reading: ReadArtwork): Design {
  const { size, cutouts } = reading.artwork;
  const pictures = picturesOfArtwork(reading);
  const planes = [...new Set(cutouts.map(({ plane }) => plane))];
  const layers = cutouts.map(({ plane, placement, blend, opacity }, index): Layer => {
    const nearness = planes.length > 1 ? planes.indexOf(plane) / (planes.length - 1) : 0.5;
    return newLayer({
      picture: pictures[index]!,
      attributes: travelAt(nearness),
      placement,
      ...(blend !== 'normal' && { blend }),
      ...(opacity < 1 && { opacity: Number(opacity.toFixed(3)) }),
    });
  });
  return { ...shaped(size), attributes: { clip: '', duration: '700', 'drag-duration': '400' }, layers };
}
