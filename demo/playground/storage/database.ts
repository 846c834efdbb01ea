// The designs in the browser's IndexedDB. docs/playground.md describes the records.
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { SavedJson } from './saved-design.js';

export interface DesignRecord extends SavedJson {
  readonly id: string;
  /** New at every save. A tab that finds another than the one it knows has been overtaken by another tab. */
  readonly revision: string;
  /** When it was last opened or saved, in ms since 1970. */
  readonly usedAt: number;
}

/** Bytes, since Safari refuses blobs in a private window. */
interface FileRecord {
  readonly type: string;
  readonly bytes: ArrayBuffer;
}

interface Schema extends DBSchema {
  designs: { key: string; value: DesignRecord };
  files: { key: [designId: string, fileKey: string]; value: FileRecord };
}

export type Files = ReadonlyMap<string, Blob>;

const NAME = 'xl-stack.playground';
/** Some browsers never answer, and the page must start without them. */
const OPEN_TIMEOUT_MS = 8000;

let connection: Promise<IDBPDatabase<Schema>> | undefined;

async function openDatabase(): Promise<IDBPDatabase<Schema>> {
  const opening = openDB<Schema>(NAME, 1, {
    upgrade(database) {
      database.createObjectStore('designs', { keyPath: 'id' });
      database.createObjectStore('files');
    },
    // Another tab is upgrading or deleting the database.
    blocking() {
      void opening.then((database) => database.close());
      connection = undefined;
    },
    terminated: () => (connection = undefined),
  });
  const timeout = new Promise<never>((_, reject) => setTimeout(reject, OPEN_TIMEOUT_MS, new Error('no answer')));
  return Promise.race([opening, timeout]);
}

function connect(): Promise<IDBPDatabase<Schema>> {
  return (connection ??= openDatabase().catch((error: unknown) => {
    connection = undefined;
    throw error;
  }));
}

/** An array sorts after every string. */
const filesOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);
const blobOf = ({ bytes, type }: FileRecord): Blob => new Blob([bytes], { type });

/** The last used comes first. */
export async function listRecords(): Promise<DesignRecord[]> {
  const records = await (await connect()).getAll('designs');
  return records.sort((a, b) => b.usedAt - a.usedAt);
}

export async function readRecord(id: string): Promise<{ record: DesignRecord; files: Files } | undefined> {
  const transaction = (await connect()).transaction(['designs', 'files']);
  const store = transaction.objectStore('files');
  const [record, keys, values] = await Promise.all([
    transaction.objectStore('designs').get(id),
    store.getAllKeys(filesOf(id)),
    store.getAll(filesOf(id)),
    transaction.done,
  ]);
  return record && { record, files: new Map(keys.map(([, key], index) => [key, blobOf(values[index]!)])) };
}

export async function readStoredFile(id: string, key: string): Promise<Blob | undefined> {
  const file = await (await connect()).get('files', [id, key]);
  return file && blobOf(file);
}

/**
 * Writes a design and those of its files that are not stored yet, or else nothing at all. Resolves to false if the
 * stored design is no longer `knownRevision`.
 */
export async function writeRecord(record: DesignRecord, files: Files, knownRevision?: string): Promise<boolean> {
  const { id } = record;
  const database = await connect();
  const contents = new Map<string, FileRecord>();
  for (;;) {
    const transaction = database.transaction(['designs', 'files'], 'readwrite');
    // Awaited below, unless an error comes first.
    transaction.done.catch(() => undefined);
    const [designs, store] = [transaction.objectStore('designs'), transaction.objectStore('files')];
    const [stored, keys] = await Promise.all([designs.get(id), store.getAllKeys(filesOf(id))]);
    if (stored && stored.revision !== knownRevision) return false;

    const wanted = [...files].filter(([key]) => !keys.some(([, other]) => other === key));
    if (wanted.some(([key]) => !contents.has(key))) {
      // A transaction ends as soon as anything else is awaited, so the next round has a new one.
      for (const [key, blob] of wanted) contents.set(key, { type: blob.type, bytes: await blob.arrayBuffer() });
      continue;
    }
    const requests: Promise<unknown>[] = [transaction.done];
    try {
      for (const key of keys) if (!files.has(key[1])) requests.push(store.delete(key));
      for (const [key] of wanted) requests.push(store.put(contents.get(key)!, [id, key]));
      requests.push(designs.put(record));
    } catch (error) {
      // A request that throws, unlike one that fails, would let the earlier ones through.
      transaction.abort();
      await Promise.allSettled(requests);
      throw error;
    }
    await Promise.all(requests).catch((error: unknown) => Promise.reject(transaction.error ?? (error as Error)));
    return true;
  }
}

/** Makes it the design that the next visit opens. */
export async function markUsed(id: string): Promise<void> {
  const { store, done } = (await connect()).transaction('designs', 'readwrite');
  await Promise.all([store.get(id).then((record) => record && store.put({ ...record, usedAt: Date.now() })), done]);
}

export async function deleteRecord(id: string): Promise<void> {
  const transaction = (await connect()).transaction(['designs', 'files'], 'readwrite');
  await Promise.all([
    transaction.objectStore('designs').delete(id),
    transaction.objectStore('files').delete(filesOf(id)),
    transaction.done,
  ]);
}
