/** Without it, as in Safari, WebGL takes an image's raw values whatever its colour profile. */
export function convertsColoursOnUpload(): boolean {
  return 'unpackColorSpace' in (globalThis.WebGL2RenderingContext?.prototype ?? {});
}

/** The space in which to draw photographs: Display P3 where both the screen and the browser can, as an `<img>` is. */
export function widestColourSpace(): PredefinedColorSpace {
  const isSupported = convertsColoursOnUpload() && 'colorSpace' in ImageData.prototype;
  return isSupported && matchMedia('(color-gamut: p3)').matches ? 'display-p3' : 'srgb';
}
