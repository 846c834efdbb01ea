// How a field changes the design: only with valid text, and in one undo step for a whole drag.
import { plainText, type Design, type Layer } from '../design/design.js';
import type { Edit, Store } from '../state/store.js';
import type { Field } from './controls.js';

type Editor<Part> = (changes: Partial<Part>, isDrag?: boolean) => void;

function editOf(name: string, owner: number | 'stack', isDrag = false): Edit {
  return { label: `set ${name}`, mergeKey: isDrag ? `${owner} ${name}` : undefined };
}

export function stackEditor(store: Store, name: string): Editor<Design> {
  return (changes, isDrag) => store.editStack(changes, editOf(name, 'stack', isDrag));
}

export function layerEditor(store: Store, { id }: Layer, name: string): Editor<Layer> {
  return (changes, isDrag) => store.editLayer(id, changes, editOf(name, id, isDrag));
}

/** Lets only text without a problem through to the field's `set`. */
export function checked(store: Store, field: Field, check: (text: string) => string | undefined): Field {
  const { rejectedInput } = store.state;
  return {
    ...field,
    ...(rejectedInput?.fieldId === field.id && { text: rejectedInput.text, problem: rejectedInput.problem }),
    set(typed, isDrag) {
      const text = typed && plainText(typed);
      const problem = text && check(text);
      if (text && problem) store.update({ rejectedInput: { fieldId: field.id, text, problem } });
      else field.set(text, isDrag);
    },
  };
}
