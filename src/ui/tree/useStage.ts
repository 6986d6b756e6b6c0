import { createContext, useContext } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { explore } from '../../store/explore.ts';
import type { Stage, StageState } from '../../store/stage/state.ts';

/** The stage that the parts of a tree belong to. Outside a `LiveTree` it is Explore's. */
export const StageContext = createContext<Stage>(explore);

export function useStage(): Stage {
  return useContext(StageContext);
}

/** Renders again when the selected value changes, or for an object when one of its fields does. */
export function useStageState<Value>(selector: (state: StageState) => Value): Value {
  return useStore(useStage(), useShallow(selector));
}
