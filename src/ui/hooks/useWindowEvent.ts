import { useEffect, useEffectEvent } from 'react';

/** Listens to the window for as long as there is a listener. */
export function useWindowEvent<Type extends keyof WindowEventMap>(
  type: Type,
  listener: ((event: WindowEventMap[Type]) => unknown) | false,
  { capture = false }: EventListenerOptions = {},
): void {
  const listening = Boolean(listener);
  const hear = useEffectEvent((event: WindowEventMap[Type]) => listener && listener(event));
  useEffect(() => {
    if (!listening) return;
    addEventListener(type, hear, capture);
    return () => removeEventListener(type, hear, capture);
  }, [type, listening, capture]);
}
