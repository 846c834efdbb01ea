import { withLayer, type Design, type Layer } from '../design/design.js';
import { DEFAULT_DESIGN } from '../design/samples.js';
import type { Format } from '../export/snippets.js';
import type { RunningTask, Task } from './tasks.js';

export interface Edit {
  /** What was done, as it follows "Undo": "remove layer". */
  readonly label?: string;
  /** Edits in a row with one key are one undo step, until `endStep()`. */
  readonly mergeKey?: string;
  readonly selectedId?: number;
  readonly notice?: Notice;
}

export interface Notice {
  readonly action?: { readonly label: string; readonly run: () => void };
  readonly text: string;
  readonly isProblem?: boolean;
  /** Work is going on, and another notice will follow. */
  readonly isBusy?: boolean;
  /** The design that Undo brings back. */
  readonly undo?: Design;
}

/** Text that a field refused. It stays in the field, beside the reason, until the next change. */
export interface Refusal {
  readonly fieldId: string;
  readonly text: string;
  readonly problem: string;
}

export interface State {
  readonly design: Design;
  /** The layer being tuned. Without one, the stack is. */
  readonly selectedId?: number;
  readonly format: Format;
  /** Whether the preview shows a photo's depth map. */
  readonly showsMap?: boolean;
  readonly notice?: Notice;
  readonly refusal?: Refusal;
  readonly tasks: readonly RunningTask[];
}

/** Holds the page's state, and fires `change` after each update. */
export class Store extends EventTarget {
  state: State = { design: DEFAULT_DESIGN, format: 'HTML', tasks: [] };

  get selected(): Layer | undefined {
    return this.state.design.layers.find(({ id }) => id === this.state.selectedId);
  }

  update(changes: Partial<State>): void {
    const { notice, design } = this.state;
    // After further work, Undo would throw that work away.
    const isUndoStale = notice?.undo && changes.design && changes.design !== design;
    this.state = { ...this.state, refusal: undefined, ...(isUndoStale && { notice: undefined }), ...changes };
    this.dispatchEvent(new Event('change'));
  }

  layer(id: number): Layer | undefined {
    return this.state.design.layers.find((layer) => layer.id === id);
  }

  edit(design: Design, { selectedId = this.state.selectedId, notice }: Edit = {}): void {
    this.update({ design, selectedId, ...(notice && { notice }) });
  }

  notify(notice: Notice | undefined): void {
    this.update({ notice });
  }

  /** Shows progress until the work ends. Resolves to undefined if the user cancels it. */
  async runTask<Result>(text: string, work: (task: Task) => Promise<Result>): Promise<Result | undefined> {
    const controller = new AbortController();
    const { signal } = controller;
    const cancel = (): void => controller.abort();
    const report: Task['report'] = (progress) =>
      this.update({
        tasks: this.state.tasks.map((task) => (task.cancel === cancel ? { ...task, ...progress } : task)),
      });
    const cancelled = new Promise<undefined>((resolve) => signal.addEventListener('abort', () => resolve(undefined)));
    this.update({ tasks: [...this.state.tasks, { text, cancel }] });
    try {
      return await Promise.race([cancelled, work({ signal, report })]);
    } finally {
      this.update({ tasks: this.state.tasks.filter((task) => task.cancel !== cancel) });
    }
  }

  editStack(changes: Partial<Design>): void {
    this.update({ design: { ...this.state.design, ...changes } });
  }

  editLayer(id: number, changes: Partial<Layer>, edit?: Edit): void {
    this.edit(withLayer(this.state.design, id, changes), edit);
  }

  /** `position` counts from the back. */
  moveLayer(layer: Layer, position: number): void {
    const { layers } = this.state.design;
    if (position < 0 || position >= layers.length || layers[position]?.id === layer.id) return;
    const others = layers.filter(({ id }) => id !== layer.id);
    this.editStack({ layers: [...others.slice(0, position), layer, ...others.slice(position)] });
  }

  /** For a change that discards work: says so, and offers Undo. */
  replace(design: Design, notice: Notice): void {
    this.update({ design, notice: { ...notice, undo: this.state.design } });
  }

  complain(text: string): void {
    this.update({ notice: { text, isProblem: true } });
  }
}
