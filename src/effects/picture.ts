// What `data-xl-parallax` moves: an element's own picture or its background, as the page's CSS draws it.
import { warn } from '../shared/warn.js';
import { layerAddresses, resolveLength, resolvePair, type Pair } from './css-values.js';

export interface PlacedPicture {
  /** The size of the area that it is positioned in, and its own as it is drawn, in px. */
  readonly area: Pair;
  readonly drawn: Pair;
  /** Where the page's CSS puts its top left corner, if it is enlarged by `scale`. */
  cornerAt(scale: number): Pair;
  /** For a CSS background: the whole list of positions or of sizes, with this picture's replaced. */
  readonly withLayer?: (property: LayerProperty, value: string) => string;
}

type LayerProperty = 'backgroundPosition' | 'backgroundSize';

/** Gives the size of the image at an address, once it has loaded. */
export type ImageSizer = (address: string) => Pair | undefined;

/** `fit` is as `object-fit` or `background-size`, and `position` as `object-position`. */
function place(area: Pair, [width, height]: Pair, fit: string, position: string): PlacedPicture {
  const ratios = [area[0] / width, area[1] / height];
  const fitted = { cover: Math.max(...ratios), contain: Math.min(...ratios) }[fit];
  const given = fit === 'fill' ? area : resolvePair(fit, ...area);
  const [scaleX, scaleY] = [fitted ?? given[0] / width, given[1] / height];
  const drawn: Pair = [width * (scaleX || scaleY || 1), height * (scaleY || scaleX || 1)];
  return {
    area,
    drawn,
    cornerAt: (scale) => resolvePair(position, area[0] - drawn[0] * scale, area[1] - drawn[1] * scale),
  };
}

function replacedPicture(element: HTMLElement, sizeOf: ImageSizer): PlacedPicture | undefined {
  const { objectFit, objectPosition, paddingLeft, paddingRight, paddingTop, paddingBottom } = getComputedStyle(element);
  const area: Pair = [
    element.clientWidth - resolveLength(paddingLeft + paddingRight),
    element.clientHeight - resolveLength(paddingTop + paddingBottom),
  ];
  const { naturalWidth, naturalHeight, videoWidth, videoHeight, poster } = element as HTMLImageElement &
    HTMLVideoElement;
  let natural = element.matches('iframe') ? area : undefined;
  if (naturalWidth || videoWidth) natural = [naturalWidth || videoWidth, naturalHeight || videoHeight];
  else if (poster) natural = sizeOf(poster);
  return natural && place(area, natural, objectFit, objectPosition);
}

/** The lowest layer that is a file. Gradients and patterns over it stay with the box. */
function backgroundPicture(element: HTMLElement, sizeOf: ImageSizer): PlacedPicture | undefined {
  const style = getComputedStyle(element);
  const addresses = layerAddresses(style.backgroundImage);
  const layer = addresses.map(Boolean).lastIndexOf(true);
  const address = addresses[layer];
  if (!address) warn(element, 'data-xl-parallax needs an image, video, iframe or background image.');
  const natural = address && sizeOf(address);
  if (!natural) return undefined;
  // A list that is shorter than that of the images repeats.
  const valueOf = (property: LayerProperty, index = layer): string => {
    const values = style[property].split(', ');
    return values[index % values.length] as string;
  };
  return {
    ...place(
      [element.clientWidth, element.clientHeight],
      natural,
      valueOf('backgroundSize'),
      valueOf('backgroundPosition'),
    ),
    withLayer: (property, value) =>
      `${addresses.map((_, index) => (index === layer ? value : valueOf(property, index)))}`,
  };
}

/** Undefined while there is no picture, or its size is not known yet. */
export function pictureOf(element: HTMLElement, sizeOf: ImageSizer): PlacedPicture | undefined {
  return (element.matches('img,video,iframe') ? replacedPicture : backgroundPicture)(element, sizeOf);
}
