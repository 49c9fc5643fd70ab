import { produce } from 'immer';

/** A frozen copy with some fields replaced, or the very same object when none of them differs. */
export function patch<Value extends object>(value: Value, changes: Partial<Value>): Value {
  return produce(value, (draft) => {
    Object.assign(draft, changes);
  });
}
