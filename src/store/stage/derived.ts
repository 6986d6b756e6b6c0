import type { StageState } from './state.ts';

/** Works something out once for each state, however many subscribers and frames ask for it. */
export function derived<Value>(derive: (state: StageState) => Value): (state: StageState) => Value {
  const values = new WeakMap<StageState, Value>();
  return (state) => {
    if (!values.has(state)) values.set(state, derive(state));
    return values.get(state)!;
  };
}
