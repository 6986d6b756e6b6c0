// Whether the page is being printed, or being made ready for that.
import { flushSync } from 'react-dom';
import { create } from 'zustand';

export const usePrinting = create(() => ({ preparing: false, printing: false }));

const paper = matchMedia('print');
/** Between its two events, a browser may go back and forth between the media as it counts the pages. */
let announced = false;
const update = (): void => usePrinting.setState({ printing: announced || paper.matches });

paper.addEventListener('change', update);
addEventListener('beforeprint', () => {
  announced = true;
  // The browser lays the page out for paper as soon as this event has been handled.
  flushSync(update);
});
addEventListener('afterprint', () => {
  announced = false;
  usePrinting.setState({ preparing: false });
  update();
});
