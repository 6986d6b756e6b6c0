import { createContext, useContext, useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react';
import { useOffers, type PictureOffer } from '../../store/pictures.ts';

const AHEAD = 'The file may hold more than the clicker has shown so far.';

/** Whether a clicker has yet to show all of the figure. */
export const UnfinishedContext = createContext(false);

/** Offers a picture to Export, for as long as the element round this one is on screen. */
export function Exportable(offer: PictureOffer): ReactNode {
  const ref = useRef<HTMLTemplateElement>(null);
  const unfinished = useContext(UnfinishedContext);
  const latest = useEffectEvent(() => (unfinished ? { ...offer, caution: `${offer.caution ?? ''} ${AHEAD}` } : offer));
  useLayoutEffect(() => {
    const element = ref.current!.parentElement!;
    useOffers.setState((offers) => new Map(offers).set(element, () => latest()), true);
    return () => useOffers.setState((offers) => new Map([...offers].filter(([other]) => other !== element)), true);
  }, []);
  return <template ref={ref} />;
}
