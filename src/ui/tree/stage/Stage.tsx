import { Minus, Plus } from 'lucide-react';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { timelineOf } from '../../../core/indexed/timeline.ts';
import { isLarge } from '../../../drawing/look.ts';
import { captionOf } from '../../../text/caption.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { useShortcuts } from '../../commands/commands.ts';
import { Figure, type FigureProps } from './Figure.tsx';
import { KeyboardStops } from './KeyboardStops.tsx';
import { Minimap } from './Minimap.tsx';
import type { Viewpoint } from './useViewpoint.ts';

interface Props extends FigureProps {
  viewpoint: Viewpoint;
  /** What the top line says while nothing is pointed at. */
  intro: string;
}

/** A figure with all the ways of looking into it: zoom, pointing, and a line that says what is pointed at. */
export function Stage({ viewpoint, intro, children, ...figure }: Props): ReactNode {
  const { indexed, step = Infinity, byNode, onPick } = figure;
  const { span, pointed, commands, setSpan } = viewpoint;
  useShortcuts(Object.values(commands));
  useEffect(() => {
    // A task queued from a frame's callback runs once that frame is painted.
    const frame = requestAnimationFrame(() => setTimeout(() => performance.mark('tree:drawn')));
    return () => cancelAnimationFrame(frame);
  }, [indexed]);
  // A finger never leaves what it tapped, which would stay lit in place of every later step.
  const letGo = useEffectEvent(() => viewpoint.point(undefined));
  useEffect(() => void letGo(), [step]);
  const caption = pointed && captionOf(indexed, pointed, step < timelineOf(indexed, byNode).steps);
  return (
    <section className="stage card" aria-label="The tree">
      <div className="stage-bar">
        <p className="stage-caption" data-testid="caption">
          <span aria-live="polite">{caption}</span>
          {!caption && <span className="stage-intro">{intro}</span>}
        </p>
        <div className="stage-zoom">
          {(span.size < 1 || isLarge(indexed)) && <Minimap indexed={indexed} span={span} onSpan={setSpan} />}
          <CommandButton command={commands.zoomOut} icon={Minus} className="small bare" />
          <CommandButton command={commands.zoomIn} icon={Plus} className="small bare" />
          <CommandButton command={commands.fit} className="small bare" />
        </div>
      </div>
      <Figure {...figure} span={span} pointed={pointed} onSpan={setSpan} onPoint={viewpoint.point}>
        <KeyboardStops
          indexed={indexed}
          matching={figure.matching}
          pointed={pointed}
          onPoint={viewpoint.reveal}
          onPick={onPick}
        />
      </Figure>
      {children}
    </section>
  );
}
