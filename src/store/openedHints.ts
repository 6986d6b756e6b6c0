import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';

/** Whether a reader has opened each hint or solution on a lecture's page. It lasts as long as the tab, reloads included. */
export const useOpenedHints = create<Record<string, boolean>>()(
  persist(() => ({}), { name: 'ranked-schroder-trees:opened', storage: createJSONStorage(() => sessionStorage) }),
);
