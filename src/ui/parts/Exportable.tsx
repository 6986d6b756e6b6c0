import { useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react';
import { useOffers, type PictureOffer } from '../../store/pictures.ts';
import { usePane } from '../hooks/usePane.ts';

const AHEAD = 'The file may hold more than the clicker has shown so far.';

/** Offers Export the picture in the element round it. */
export function Exportable(offer: PictureOffer): ReactNode {
  const ref = useRef<HTMLTemplateElement>(null);
  const { steps } = usePane();
  const latest = useEffectEvent((): PictureOffer => {
    const { step = Infinity, count = 0 } = steps?.getState() ?? {};
    return step < count ? { ...offer, caution: `${offer.caution ?? ''} ${AHEAD}` } : offer;
  });
  useLayoutEffect(() => {
    const element = ref.current!.parentElement!;
    useOffers.setState((offers) => new Map(offers).set(element, () => latest()), true);
    return () => useOffers.setState((offers) => new Map([...offers].filter(([other]) => other !== element)), true);
  }, []);
  return <template ref={ref} />;
}
