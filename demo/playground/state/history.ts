// Undo and redo over immutable values.

export interface Step<Value> {
  /** The value on the other side of the step. */
  readonly value: Value;
  /** What was done, as it follows "Undo": "remove layer". */
  readonly label: string;
}

export interface History<Value> {
  /** The nearest step is last in both. */
  readonly past: readonly Step<Value>[];
  readonly present: Value;
  readonly future: readonly Step<Value>[];
  /** The next edit joins the last step if it has this key. */
  readonly mergeKey?: string;
}

export function newHistory<Value>(present: Value): History<Value> {
  return { past: [], present, future: [] };
}

export function record<Value>(history: History<Value>, value: Value, label: string, mergeKey?: string): History<Value> {
  const { past, present } = history;
  const merges = mergeKey !== undefined && mergeKey === history.mergeKey;
  return { past: merges ? past : [...past, { value: present, label }], present: value, future: [], mergeKey };
}

export function undo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  const step = past.at(-1);
  if (!step) return history;
  return { past: past.slice(0, -1), present: step.value, future: [...future, { ...step, value: present }] };
}

export function redo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  const step = future.at(-1);
  if (!step) return history;
  return { past: [...past, { ...step, value: present }], present: step.value, future: future.slice(0, -1) };
}

export function mapHistory<Value>(history: History<Value>, change: (value: Value) => Value): History<Value> {
  const changed = (step: Step<Value>): Step<Value> => ({ ...step, value: change(step.value) });
  const { past, present, future } = history;
  return { ...history, past: past.map(changed), present: change(present), future: future.map(changed) };
}
