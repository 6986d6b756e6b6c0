// Whether the page is being printed, or being made ready for that.
import { flushSync } from 'react-dom';
import { create } from 'zustand';

export const usePrinting = create(() => ({ preparing: false, printing: false }));

const paper = matchMedia('print');
// The browser lays the page out for paper as soon as this event has been handled.
addEventListener('beforeprint', () => flushSync(() => usePrinting.setState({ printing: true })));
addEventListener('afterprint', () => usePrinting.setState({ preparing: false, printing: paper.matches }));
paper.addEventListener('change', () => usePrinting.setState({ printing: paper.matches }));
