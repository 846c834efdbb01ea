// The designs that have been open in this tab. Each has its own history, so that editing one never costs another its redo.
import type { Design } from '../design/design.js';
import { mapHistory, newHistory, record, redo, undo, type History } from './history.js';

/** A design at one step of its history. */
export interface Snapshot {
  readonly name: string;
  readonly design: Design;
  /** The layer being tuned. Without one, the stack is. */
  readonly selectedId?: number;
}

interface Entry {
  history: History<Snapshot>;
  isUsersWork: boolean;
}

export class Workspace {
  readonly #entries = new Map<string, Entry>();
  /** The ids that were opened. At either end of a design's own history, undo and redo go on through these. */
  #visits: History<string>;

  constructor(id: string, snapshot: Snapshot) {
    this.add(id, snapshot, false);
    this.#visits = newHistory(id);
  }

  get openId(): string {
    return this.#visits.present;
  }

  get snapshot(): Snapshot {
    return this.#open.history.present;
  }

  /** What undo would take back, if anything. */
  get undoLabel(): string | undefined {
    return (this.#open.history.past.at(-1) ?? this.#visits.past.at(-1))?.label;
  }

  get redoLabel(): string | undefined {
    return (this.#open.history.future.at(-1) ?? this.#visits.future.at(-1))?.label;
  }

  get #open(): Entry {
    return this.#entries.get(this.openId)!;
  }

  snapshotOf(id: string): Snapshot | undefined {
    return this.#entries.get(id)?.history.present;
  }

  /** The designs to save, by id: all but the samples and links that were only looked at. */
  usersWork(): Map<string, Snapshot> {
    const entries = [...this.#entries].filter(([, { isUsersWork }]) => isUsersWork);
    return new Map(entries.map(([id, { history }]) => [id, history.present]));
  }

  add(id: string, snapshot: Snapshot, isUsersWork: boolean): void {
    this.#entries.set(id, { history: newHistory(snapshot), isUsersWork });
  }

  open(id: string): void {
    if (id !== this.openId) this.#visits = record(this.#visits, id, `open “${this.snapshotOf(id)?.name}”`);
  }

  /** Makes the open design the first, as it is when the page loads. */
  forgetVisits(): void {
    this.#visits = newHistory(this.openId);
  }

  /** Not for the open design. */
  remove(id: string): void {
    this.#entries.delete(id);
    const { past, future } = this.#visits;
    const isOther = ({ value }: { value: string }): boolean => value !== id;
    this.#visits = { ...this.#visits, past: past.filter(isOther), future: future.filter(isOther) };
  }

  /** Makes a design a copy with a new id and name. Its history stays. */
  fork(id: string, copyId: string, name: string): void {
    const entry = this.#entries.get(id);
    if (!entry) return;
    const oldName = entry.history.present.name;
    entry.history = mapHistory(entry.history, (snapshot) =>
      snapshot.name === oldName ? { ...snapshot, name } : snapshot,
    );
    this.#entries.delete(id);
    this.#entries.set(copyId, entry);
    this.#visits = mapHistory(this.#visits, (other) => (other === id ? copyId : other));
  }

  select(selectedId: number | undefined): void {
    this.#open.history = { ...this.#open.history, present: { ...this.snapshot, selectedId } };
  }

  record(snapshot: Snapshot, label: string, mergeKey?: string, id = this.openId): void {
    const entry = this.#entries.get(id)!;
    entry.history = record(entry.history, snapshot, label, mergeKey);
    entry.isUsersWork = true;
    this.#visits = { ...this.#visits, future: [] };
  }

  endStep(): void {
    this.#open.history = { ...this.#open.history, mergeKey: undefined };
  }

  undo(): void {
    if (this.#open.history.past.length > 0) this.#open.history = undo(this.#open.history);
    else this.#visits = undo(this.#visits);
  }

  redo(): void {
    if (this.#open.history.future.length > 0) this.#open.history = redo(this.#open.history);
    else this.#visits = redo(this.#visits);
  }
}
