// The list of the user's designs: those in storage, and those that could not be saved and live in this tab alone.
import { missingNames, type Design } from '../design/design.js';
import { UNTITLED } from '../design/names.js';
import { EMPTY_DESIGN } from '../design/samples.js';
import type { Store } from '../state/store.js';
import { listOf } from '../wording.js';
import { Autosave } from './autosave.js';
import { deleteRecord, listRecords, readRecord, readStoredFile, type DesignRecord } from './database.js';
import { fromSavedJson, problemIn, type NamedDesign } from './saved-design.js';

export interface Listed {
  readonly id: string;
  readonly name: string;
  readonly usedAt?: number;
  /** Undefined if it cannot be read. A stored design has no pictures until `loadThumbnails()` has run. */
  readonly design?: Design;
}

const nameOf = ({ name }: DesignRecord): string => (typeof name === 'string' && name) || UNTITLED;

function readIfIntact(record: DesignRecord, fileAt: (key: string) => Blob | undefined): Design | undefined {
  try {
    return fromSavedJson(record, fileAt).design;
  } catch {
    // It stays in the list, and says what is wrong when it is opened.
    return undefined;
  }
}

export class MyDesigns {
  readonly autosave: Autosave;
  readonly #store: Store;
  #stored: readonly Listed[] = [];
  #records: readonly DesignRecord[] = [];
  /** With their pictures, by revision. */
  readonly #thumbnails = new Map<string, Design | undefined>();

  constructor(store: Store) {
    this.#store = store;
    this.autosave = new Autosave(store);
  }

  /** The last used comes first. */
  get list(): Listed[] {
    const inTab = this.#store.workspace.usersWork();
    const unstored = [...inTab].filter(([id]) => !this.#stored.some((listed) => listed.id === id));
    const stored = this.#stored.map((listed, index) => {
      const { revision } = this.#records[index]!;
      const isNewestHere = this.autosave.revisionOf(listed.id) === revision || this.#isUnsaved(listed.id);
      const design = this.#thumbnails.get(revision) ?? listed.design;
      return { ...listed, design, ...(isNewestHere && inTab.get(listed.id)) };
    });
    return [...unstored.reverse().map(([id, snapshot]) => ({ id, ...snapshot })), ...stored];
  }

  /** Reads the list again, since other tabs change it too. Refused storage is reported by the first save. */
  async refresh(): Promise<void> {
    await this.autosave.flush();
    const records = await listRecords().catch(() => []);
    // Rows that are on screen keep their places.
    const place = ({ id }: DesignRecord): number => this.#records.findIndex((other) => other.id === id);
    this.#records = this.#store.state.showsDesigns ? records.sort((a, b) => place(a) - place(b)) : records;
    this.#stored = this.#records.map((record) => {
      return {
        id: record.id,
        name: nameOf(record),
        usedAt: record.usedAt,
        design: readIfIntact(record, () => undefined),
      };
    });
    this.#store.savedNames = this.#stored.map(({ name }) => name);
    this.#store.update();
  }

  async loadThumbnails(): Promise<void> {
    for (const record of this.#records) {
      if (this.#thumbnails.has(record.revision) || this.autosave.revisionOf(record.id) === record.revision) continue;
      const files = new Map<string, Blob | undefined>();
      const { layers } = Object(record.design) as { layers?: unknown };
      for (const layer of Array.isArray(layers) ? layers : []) {
        const { data } = Object(layer) as { data?: unknown };
        if (typeof data === 'string') files.set(data, await readStoredFile(record.id, data).catch(() => undefined));
      }
      this.#thumbnails.set(
        record.revision,
        readIfIntact(record, (key) => files.get(key)),
      );
      this.#store.update();
    }
  }

  /** False, with a message, if it cannot be opened. */
  async open(id: string): Promise<boolean> {
    const loaded = await this.load(id);
    if (!loaded) return false;
    const missing = missingNames(loaded.design);
    this.#store.open(id, missing.length > 0 ? { text: `Add ${listOf(missing)} to fill the empty layers.` } : undefined);
    return true;
  }

  async rename(id: string, name: string): Promise<void> {
    if (await this.load(id)) this.#store.rename(name, id);
    await this.refresh();
  }

  async delete(id: string): Promise<void> {
    const store = this.#store;
    const name = this.list.find((listed) => listed.id === id)?.name ?? UNTITLED;
    const deleted = await this.#read(id).catch(() => undefined);
    if (id === store.state.designId) store.openNew(UNTITLED, EMPTY_DESIGN);
    store.workspace.remove(id);
    await this.autosave.flush();
    try {
      if (this.#records.some((record) => record.id === id) || this.autosave.revisionOf(id)) await deleteRecord(id);
    } catch (error) {
      store.complain(`Could not delete “${name}”: ${(error as Error).message}`);
      return;
    }
    this.autosave.noteDeleted(id);
    await this.refresh();
    const restore = (snapshot: NamedDesign): void => {
      store.workspace.add(id, snapshot, true);
      store.notify(undefined);
      void this.refresh();
    };
    store.notify({ text: `Deleted “${name}”.`, action: deleted && { label: 'Restore', run: () => restore(deleted) } });
  }

  /** Brings the newest state of a design into the workspace. Undefined, with a message, if that fails. */
  async load(id: string): Promise<NamedDesign | undefined> {
    const name = this.list.find((listed) => listed.id === id)?.name ?? UNTITLED;
    try {
      const loaded = await this.#read(id);
      if (!loaded) this.#store.complain(`Could not open “${name}”: it was deleted in another tab.`);
      return loaded;
    } catch (error) {
      this.#store.complain(`Could not open “${name}”: ${problemIn(error)}. Your other designs are unharmed.`);
      return undefined;
    }
  }

  #isUnsaved(id: string): boolean {
    return ['saving', 'failed'].includes(this.autosave.statusOf(id));
  }

  async #read(id: string): Promise<NamedDesign | undefined> {
    const { workspace } = this.#store;
    await this.autosave.flush();
    const isOnlyHere = (): boolean => workspace.snapshotOf(id) !== undefined && this.autosave.statusOf(id) !== 'saved';
    const stored = isOnlyHere() ? undefined : await readRecord(id);
    if (!stored || isOnlyHere() || stored.record.revision === this.autosave.revisionOf(id)) {
      return workspace.snapshotOf(id);
    }
    const loaded = fromSavedJson(stored.record, (key) => stored.files.get(key));
    this.autosave.noteLoaded(id, { ...loaded, revision: stored.record.revision }, stored.files);
    workspace.add(id, loaded, true);
    return loaded;
  }
}
