// Keeps one model for the next visit. Where storage is full or refused, it is kept until the page closes.

const CACHE_NAME = 'xl-stack.depth-model';
/** A cache wants a URL for a key. Nothing is fetched from it. */
const KEY = '/depth-model';

let modelInMemory: Blob | undefined;

export async function savedModel(): Promise<Blob | undefined> {
  try {
    return modelInMemory ?? (await (await caches.match(KEY, { cacheName: CACHE_NAME }))?.blob());
  } catch {
    return undefined;
  }
}

/** False if it will be gone at the next visit. */
export async function saveModel(model: Blob): Promise<boolean> {
  try {
    await (await caches.open(CACHE_NAME)).put(KEY, new Response(model));
    modelInMemory = undefined;
    return true;
  } catch {
    modelInMemory = model;
    return false;
  }
}

export async function removeSavedModel(): Promise<void> {
  modelInMemory = undefined;
  await globalThis.caches?.delete(CACHE_NAME).catch(() => false);
}
