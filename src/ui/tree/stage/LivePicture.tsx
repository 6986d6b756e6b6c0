import { memo, useEffect, useState, type ReactNode } from 'react';
import type { Picture } from '../../../drawing/marks.ts';
import { CanvasPicture, rehearse, SvgPicture } from './Picture.tsx';

interface Props {
  scene: Picture;
  scale: number;
  label: string;
  /** Whether the scene is one frame of many. */
  draft: boolean;
  large: boolean;
}

const StillPicture = memo(SvgPicture);

/** A small tree is SVG at rest. While it moves, a canvas stands in, as hundreds of elements cannot keep up on a phone. */
export function LivePicture({ scene, draft, large, label, scale }: Props): ReactNode {
  const [still, setStill] = useState(scene);
  if (!draft && still !== scene) setStill(scene);
  useEffect(() => {
    const timer = setTimeout(() => rehearse(still), 150);
    return () => clearTimeout(timer);
  }, [still]);
  return (
    <>
      {!large && (
        <div className="still" data-stale={draft || undefined}>
          <StillPicture scene={draft ? still : scene} label={label} scale={scale} />
        </div>
      )}
      {(draft || large) && (
        <CanvasPicture scene={scene} draft={draft} label={large ? label : undefined} scale={scale} />
      )}
    </>
  );
}
