// Writes every change to the user's designs to the browser's storage, at once.
import type { Original } from '../design/design.js';
import { newId } from '../state/new-id.js';
import type { Store } from '../state/store.js';
import { markUsed, writeRecord, type Files } from './database.js';
import { toSavedJson, type NamedDesign } from './saved-design.js';

export type SaveStatus = 'unedited' | 'saving' | 'saved' | 'failed';

interface Saved extends NamedDesign {
  readonly revision: string;
}

const isSame = (one: NamedDesign | undefined, other: NamedDesign): boolean =>
  one?.design === other.design && one.name === other.name;

export class Autosave {
  /** Why saving failed, until the user dismisses it. It is said once. */
  warning: string | undefined;
  readonly #store: Store;
  readonly #saved = new Map<string, Saved>();
  /** What could not be saved is tried again at the next edit. */
  readonly #failed = new Map<string, NamedDesign>();
  readonly #downloaded = new Map<string, NamedDesign>();
  readonly #fileKeys = new WeakMap<Blob, string>();
  #hasWarned = false;
  #lastOpenId: string | undefined;
  #saving: Promise<void> | undefined;

  constructor(store: Store) {
    this.#store = store;
    store.addEventListener('change', () => void this.flush());
    addEventListener('beforeunload', (event) => {
      const isAtRisk = this.#unsaved().some(([id, snapshot]) => !isSame(this.#downloaded.get(id), snapshot));
      if (isAtRisk) event.preventDefault();
    });
  }

  statusOf(id: string): SaveStatus {
    const snapshot = this.#store.workspace.usersWork().get(id);
    if (!snapshot) return 'unedited';
    if (isSame(this.#saved.get(id), snapshot)) return 'saved';
    return this.#failed.has(id) ? 'failed' : 'saving';
  }

  revisionOf(id: string): string | undefined {
    return this.#saved.get(id)?.revision;
  }

  /** For a design that has just been read from storage, and needs no writing. */
  noteLoaded(id: string, saved: Saved, files: Files): void {
    this.#saved.set(id, saved);
    for (const [key, blob] of files) this.#fileKeys.set(blob, key);
  }

  /** The design is safe in a project file, so the page may be left. */
  noteDownloaded(id: string, snapshot: NamedDesign): void {
    this.#downloaded.set(id, snapshot);
  }

  /** That has made room, so whatever failed is tried again. */
  noteDeleted(id: string): void {
    this.#saved.delete(id);
    this.#failed.clear();
  }

  dismissWarning(): void {
    this.warning = undefined;
    this.#store.update();
  }

  /** Resolves once everything is saved, or has failed. */
  async flush(): Promise<void> {
    const { designId } = this.#store.state;
    // If this fails, the next visit merely opens another design.
    if (designId !== this.#lastOpenId && this.#saved.has(designId)) markUsed(designId).catch(() => undefined);
    this.#lastOpenId = designId;
    if (this.#next()) this.#saving ??= this.#saveAll();
    await this.#saving;
  }

  #unsaved(): [string, NamedDesign][] {
    return [...this.#store.workspace.usersWork()].filter(([id, snapshot]) => !isSame(this.#saved.get(id), snapshot));
  }

  #next(): [string, NamedDesign] | undefined {
    return this.#unsaved().find(([id, snapshot]) => !isSame(this.#failed.get(id), snapshot));
  }

  async #saveAll(): Promise<void> {
    for (let next = this.#next(); next; next = this.#next()) {
      const [id, snapshot] = next;
      try {
        // Where the layered files themselves do not fit, their layers may.
        await this.#save(id, snapshot, () => true).catch(() => this.#save(id, snapshot, () => false));
        this.#failed.delete(id);
        if (this.#failed.size === 0) this.warning = undefined;
      } catch (error) {
        this.#failed.set(id, snapshot);
        this.#warn(error);
      }
    }
    this.#saving = undefined;
    this.#store.update();
  }

  async #save(id: string, snapshot: NamedDesign, keeps: (original: Original) => boolean): Promise<void> {
    const files = new Map<string, Blob>();
    const keyOf = (blob: Blob): string => {
      const key = this.#fileKeys.get(blob) ?? newId();
      this.#fileKeys.set(blob, key);
      files.set(key, blob);
      return key;
    };
    const revision = newId();
    const record = { id, revision, usedAt: Date.now(), ...toSavedJson(snapshot, keyOf, keeps) };
    if (await writeRecord(record, files, this.revisionOf(id))) this.#saved.set(id, { ...snapshot, revision });
    else this.#continueAsCopy(id, snapshot.name);
    // The open design stays the last used, also when another is renamed in the list.
    const { designId } = this.#store.state;
    if (id !== designId && this.#saved.has(designId)) await markUsed(designId);
  }

  #continueAsCopy(id: string, name: string): void {
    const copyName = this.#store.unusedName(`${name} copy`);
    this.#saved.delete(id);
    this.#store.workspace.fork(id, newId(), copyName);
    this.#store.notify({ text: `“${name}” was changed in another tab. To keep both, this one is now “${copyName}”.` });
  }

  #warn(error: unknown): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
    this.warning = isFull
      ? 'This browser’s storage is full, so your changes are not being saved. Save the project as a file, or delete a design.'
      : 'This browser refuses to store designs, so your changes are not being saved. Save the project as a file.';
  }
}
