/** Undefined if the browser cannot show it. The image is upright, and its colours are converted when it is drawn. */
export async function decode(blob: Blob): Promise<HTMLImageElement | undefined> {
  const image = new Image();
  const hasLoaded = new Promise<boolean>((resolve) => {
    image.onload = () => resolve(true);
    image.onerror = () => resolve(false);
  });
  image.src = URL.createObjectURL(blob);
  try {
    if (!(await hasLoaded)) return undefined;
    // This only keeps the work off the main thread. Chromium declines it for a very large image, which still draws.
    await image.decode().catch(() => undefined);
    return image;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
