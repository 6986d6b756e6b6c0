import { create } from 'zustand';

export interface Action {
  label: string;
  run(): void;
}

/** A message over the page. Only a note expires: the others stay until they are dismissed or outdated. */
export interface Notice {
  kind: 'note' | 'proposal' | 'refusal';
  text: string;
  actions: Action[];
  /** Text to select and copy by hand. */
  selectable?: string;
}

export const useNotice = create<{ notice?: Notice }>(() => ({}));

export function tell(text: string, ...actions: Action[]): void {
  useNotice.setState({ notice: { kind: 'note', text, actions } });
}

export function propose(text: string, ...actions: Action[]): void {
  useNotice.setState({ notice: { kind: 'proposal', text, actions } });
}

export function refuse(text: string, action?: Action): void {
  useNotice.setState({ notice: { kind: 'refusal', text, actions: action ? [action] : [] } });
}

/** Reports that copying failed, and shows the text so that the user can select it by hand. */
export function showToSelect(text: string, selectable: string, ...actions: Action[]): void {
  useNotice.setState({ notice: { kind: 'refusal', text, actions, selectable } });
}

export function dismiss(): void {
  useNotice.setState({ notice: undefined });
}
