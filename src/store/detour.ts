// The exercise that a student left in order to read a lesson. It lasts as long as the tab, reloads included.
import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';

interface Detour {
  from?: { link: string; name: string };
}

export const useDetour = create<Detour>()(
  persist((): Detour => ({}), {
    name: 'ranked-schroder-trees:detour',
    storage: createJSONStorage(() => sessionStorage),
  }),
);
