/** The space in which to draw photographs: Display P3 where both the screen and the browser can, as an `<img>` is. */
export function widestColourSpace(): PredefinedColorSpace {
  const { prototype } = globalThis.WebGL2RenderingContext ?? {};
  const isSupported = prototype && 'unpackColorSpace' in prototype && 'colorSpace' in ImageData.prototype;
  return isSupported && matchMedia('(color-gamut: p3)').matches ? 'display-p3' : 'srgb';
}
