import { withAutoDepths } from '../design/depth.js';
import { plainText, withLayer, type Design, type Layer } from '../design/design.js';
import { isEqual } from '../design/is-equal.js';
import { unusedTitle } from '../design/names.js';
import { DEFAULT_SAMPLE } from '../design/samples.js';
import type { Format } from '../export/snippets.js';
import type { Device } from '../preview/devices.js';
import { newId } from './new-id.js';
import type { RunningTask, Task } from './tasks.js';
import { Workspace, type Snapshot } from './workspace.js';

export interface Edit {
  /** What was done, as it follows "Undo": "remove layer". */
  readonly label?: string;
  /** Edits in a row with one key are one undo step, until `endStep()`. */
  readonly mergeKey?: string;
  readonly selectedId?: number;
  readonly notice?: Notice;
}

export interface Notice {
  readonly text: string;
  readonly isProblem?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

/** Text that a field refused. It stays in the field, beside the reason, until the next change. */
export interface RejectedInput {
  readonly fieldId: string;
  readonly text: string;
  readonly problem: string;
}

/** What the page shows besides the design. None of it is saved or undone. */
export interface View {
  readonly format: Format;
  readonly device: Device;
  /** On a narrow screen, the one panel under the preview. */
  readonly panel: 'layers' | 'settings' | 'code';
  /** Whether the preview shows a photo's depth map. */
  readonly showsMap?: boolean;
  readonly showsDesigns?: boolean;
  readonly notice?: Notice;
  readonly rejectedInput?: RejectedInput;
  readonly tasks: readonly RunningTask[];
}

export interface State extends View, Snapshot {
  readonly designId: string;
}

export interface Opening {
  /** A sample or a link is not saved until it is edited. */
  readonly isUsersWork?: boolean;
  readonly selectedId?: number;
  readonly notice?: Notice;
}

/** All that `withAutoDepths()` depends on. */
function depthOrder({ layers }: Design): unknown {
  const leadsAnother = (index: number): boolean => layers[index + 1]?.autoDepth === 'behind';
  return layers.map(({ id, attributes }, index) => [id, leadsAnother(index) && attributes['x-offset']]);
}

/** Holds the page's state, and fires `change` after each update. */
export class Store extends EventTarget {
  readonly workspace = new Workspace(newId(), { name: DEFAULT_SAMPLE.title, design: DEFAULT_SAMPLE.design });
  /** The names of the designs in storage, which a new one must not take. */
  savedNames: readonly string[] = [];
  #view: View = { format: 'HTML', device: 'Desktop', panel: 'layers', tasks: [] };

  get state(): State {
    return { ...this.#view, ...this.workspace.snapshot, designId: this.workspace.openId };
  }

  get selected(): Layer | undefined {
    return this.layer(this.state.selectedId);
  }

  /** Undefined if the layer is gone, or another design is open. */
  layer(id: number | undefined): Layer | undefined {
    return this.state.design.layers.find((layer) => layer.id === id);
  }

  update(changes: Partial<View> = {}): void {
    this.#view = { ...this.#view, ...changes };
    this.dispatchEvent(new Event('change'));
  }

  /** Without an id, the stack is selected. */
  select(selectedId: number | undefined): void {
    this.workspace.select(selectedId);
    this.update({ rejectedInput: undefined });
  }

  /** One undo step, unless it changes nothing. */
  edit(edited: Design, { label = 'change', mergeKey, selectedId = this.state.selectedId, notice }: Edit = {}): void {
    const { name, design: before } = this.state;
    const design = isEqual(depthOrder(edited), depthOrder(before)) ? edited : withAutoDepths(edited);
    if (isEqual(design, before)) this.workspace.select(selectedId);
    else this.workspace.record({ name, design, selectedId }, label, mergeKey);
    this.#designChanged(notice);
  }

  editStack(changes: Partial<Design>, edit?: Edit): void {
    this.edit({ ...this.state.design, ...changes }, edit);
  }

  editLayer(id: number, changes: Partial<Layer>, edit?: Edit): void {
    this.edit(withLayer(this.state.design, id, changes), edit);
  }

  /** `position` counts from the back. */
  moveLayer(layer: Layer, position: number): void {
    const { layers } = this.state.design;
    if (position < 0 || position >= layers.length || layers[position]?.id === layer.id) return;
    const others = layers.filter(({ id }) => id !== layer.id);
    const moved: Layer = layer.autoDepth ? { ...layer, autoDepth: 'order' } : layer;
    this.editStack(
      { layers: [...others.slice(0, position), moved, ...others.slice(position)] },
      { label: 'move layer' },
    );
  }

  removeLayer({ id, picture }: Layer): void {
    const layers = this.state.design.layers.filter((other) => other.id !== id);
    const notice = { text: `Removed “${picture.name}”.`, action: { label: 'Put it back', run: () => this.undo() } };
    this.editStack({ layers }, { label: 'remove layer', notice });
  }

  rename(text: string, id = this.state.designId): void {
    const snapshot = this.workspace.snapshotOf(id);
    const name = plainText(text).trim();
    if (snapshot && name && name !== snapshot.name)
      this.workspace.record({ ...snapshot, name }, 'rename', undefined, id);
    this.#designChanged();
  }

  /** Ends a slider's drag. */
  endStep(): void {
    this.workspace.endStep();
  }

  undo(): void {
    this.workspace.undo();
    this.#designChanged();
  }

  redo(): void {
    this.workspace.redo();
    this.#designChanged();
  }

  /** `wanted`, or a variant that no other design has. */
  unusedName(wanted: string): string {
    const open = [...this.workspace.usersWork().values()].map(({ name }) => name);
    return unusedTitle(wanted, [...this.savedNames, ...open]);
  }

  /** Opens a design beside the present one, which stays as it is. */
  openNew(title: string, design: Design, { isUsersWork = false, selectedId, notice }: Opening = {}): void {
    const id = newId();
    this.workspace.add(id, { name: this.unusedName(title), design, selectedId }, isUsersWork);
    this.open(id, notice);
  }

  /** Shows a design that the workspace has. */
  open(id: string, notice?: Notice): void {
    this.workspace.open(id);
    this.update({ notice, rejectedInput: undefined, showsMap: false });
  }

  notify(notice: Notice | undefined): void {
    this.update({ notice });
  }

  complain(text: string): void {
    this.notify({ text, isProblem: true });
  }

  /** Shows progress until the work ends. Resolves to undefined if the user cancels it. */
  async runTask<Result>(text: string, work: (task: Task) => Promise<Result>): Promise<Result | undefined> {
    const controller = new AbortController();
    const { signal } = controller;
    const cancel = (): void => controller.abort();
    const report: Task['report'] = (progress) =>
      this.update({
        tasks: this.#view.tasks.map((task) => (task.cancel === cancel ? { ...task, ...progress } : task)),
      });
    const cancelled = new Promise<undefined>((resolve) => signal.addEventListener('abort', () => resolve(undefined)));
    this.update({ tasks: [...this.#view.tasks, { text, cancel }] });
    try {
      return await Promise.race([cancelled, work({ signal, report })]);
    } finally {
      this.update({ tasks: this.#view.tasks.filter((task) => task.cancel !== cancel) });
    }
  }

  /** The last notice goes, since its words and its action were about the design as it was. */
  #designChanged(notice?: Notice): void {
    this.update({ notice, rejectedInput: undefined });
  }
}
