/** Compares designs and their parts by value. Blobs are equal only to themselves, and undefined is as good as absent. */
export function isEqual(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!one || !other || typeof one !== 'object' || typeof other !== 'object' || one instanceof Blob) return false;
  const keys = Object.keys({ ...one, ...other });
  return keys.every((key) => isEqual(Reflect.get(one, key), Reflect.get(other, key)));
}
