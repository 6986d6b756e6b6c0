import { useRef, type DOMAttributes } from 'react';
import { clamp } from '../../drawing/arithmetic.ts';
import type { Attitude } from '../../drawing/polytope.ts';
import type { Change } from '../../formats/links/paramTable.ts';
import { ANGLE_LIMITS } from '../../formats/links/proofLinks.ts';

const DEGREES_A_PIXEL = 0.5;
/** A press that moves less than this many pixels is a click. */
const SLACK = 5;

/** The handlers that let a drag turn a solid, from the attitude that it has when the drag begins. */
export function useDragTurn(attitude: () => Attitude, change: Change<Attitude>): DOMAttributes<Element> {
  const start = useRef<{ x: number; y: number } & Attitude>(undefined);
  const stop = (): void => (start.current = undefined);
  return {
    onPointerDown: ({ clientX: x, clientY: y }) => (start.current = { x, y, ...attitude() }),
    onPointerUp: stop,
    onPointerCancel: stop,
    onPointerMove: ({ clientX, clientY, buttons, currentTarget, pointerId, isPrimary }) => {
      if (!start.current || !buttons || !isPrimary) return;
      const [dx, dy] = [clientX - start.current.x, clientY - start.current.y];
      if (!currentTarget.hasPointerCapture(pointerId) && Math.hypot(dx, dy) < SLACK) return;
      // Capturing also keeps the drag's end from counting as a click on a part.
      currentTarget.setPointerCapture(pointerId);
      const turned = start.current.turn + dx * DEGREES_A_PIXEL;
      const tilt = clamp(start.current.tilt + dy * DEGREES_A_PIXEL, -ANGLE_LIMITS.tilt, ANGLE_LIMITS.tilt);
      change({ turn: Math.round(turned - 360 * Math.round(turned / 360)), tilt: Math.round(tilt) }, 'replace');
    },
  };
}
