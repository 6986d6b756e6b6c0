import { useRef, type ReactNode } from 'react';
import type { Picture, Size } from '../../drawing/marks.ts';
import type { Theme } from '../../drawing/palette.ts';
import { forARoom, sheet } from '../../drawing/sheet.ts';
import type { PictureOffer } from '../../store/pictures.ts';
import { useTheme } from '../../store/theme.ts';
import { useSize } from '../hooks/useSize.ts';
import { SvgPicture } from '../tree/stage/Picture.tsx';
import { Exportable } from './Exportable.tsx';
import styles from './part.module.css';

/** Tells a picture how much room it has: what is left of a slide, or else the CSS variable `--room` in height. */
export function Room({ children }: { children(size: Size): ReactNode }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  const size = useSize(ref);
  return (
    <div className={styles.room}>
      <span ref={ref} />
      <div>{size && children(size)}</div>
    </div>
  );
}

/** What a picture is drawn for. A file has no height to fill, and is drawn whole, so it has no step. */
export interface Surface {
  width: number;
  height?: number;
  theme: Theme;
  step?: number;
}

interface Props extends Omit<PictureOffer, 'draw'> {
  draw(surface: Surface): Picture;
  step?: number;
  /** How much the screen enlarges the picture, lettering and all. */
  scale?(room: Size): number;
  /** The link or control to lay over each box whose `data` has `target: 1`. */
  target?(data: Record<string, number>): ReactNode;
}

/** Draws a picture in the room that there is, and gives Export the same drawing. A screen reader hears the serif words. */
export function Marks({ draw, step, scale: scaleOf = () => 1.1, target, ...offer }: Props): ReactNode {
  const theme = useTheme();
  const show = (room: Size): ReactNode => {
    const scale = scaleOf(room);
    const drawn = draw({ width: room.width / scale, height: room.height / scale, theme, step });
    const picture = step === undefined ? drawn : forARoom(drawn, scale);
    const texts = picture.marks.flatMap((mark) => (mark.kind === 'text' && mark.serif ? mark.text : []));
    const boxes = picture.marks.flatMap((mark) => (mark.kind === 'box' && mark.data?.target ? mark : []));
    return (
      <div className={styles.marks}>
        <SvgPicture scene={picture} scale={scale} label={`${offer.title}. ${texts.join(' ')}`} />
        {target &&
          boxes.map(({ x, y, width, height, data }, i) => (
            <div
              key={i}
              className={styles.target}
              style={{ left: x * scale, top: y * scale, width: width * scale, height: height * scale }}
            >
              {target(data!)}
            </div>
          ))}
      </div>
    );
  };
  return (
    <>
      <Room>{show}</Room>
      <Exportable
        {...offer}
        draw={(width) => sheet(offer.title, width, (room) => [draw({ width: room, theme: 'light' })])}
      />
    </>
  );
}
