// A layered file as a design.
import { withAutoDepths } from '../design/depth.js';
import { newLayer, shaped, type Design, type Layer, type Picture } from '../design/design.js';
import { unusedName } from '../design/names.js';
import type { ReadArtwork } from '../read-file.js';

/** One for each cutout. The same file always gives the same names, which is how it fills a link. */
export function picturesOfArtwork({ name: from, artwork, original }: ReadArtwork): Picture[] {
  const names: string[] = [];
  return artwork.cutouts.map(({ name: layerName, path, canSplit, blob }) => {
    const name = unusedName(layerName, names);
    names.push(name);
    return { source: 'file', name, from, path, blob, ...(canSplit && { canSplit, original }) };
  });
}

export function designOfArtwork(reading: ReadArtwork): Design {
  const { size, cutouts, isFreeStanding } = reading.artwork;
  const pictures = picturesOfArtwork(reading);
  const layers = cutouts.map(({ plane, placement, blend, opacity }, index): Layer =>
    newLayer({
      picture: pictures[index]!,
      autoDepth: cutouts[index - 1]?.plane === plane ? 'behind' : 'order',
      placement,
      ...(blend !== 'normal' && { blend }),
      ...(opacity < 1 && { opacity: Number(opacity.toFixed(3)) }),
    }),
  );
  const attributes = { ...(!isFreeStanding && { clip: '' }), duration: '700', 'drag-duration': '400' };
  return withAutoDepths({ ...shaped(size), attributes, layers });
}
