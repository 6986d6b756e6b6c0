import { useRef, type ReactNode } from 'react';
import { neighboursOf, type Cell, type Face } from '../../../core/catalogue/polytope.ts';
import { leafCount } from '../../../core/tree/tree.ts';
import { cellName, description, isWeakOnly, partName } from '../../../figures/map/mapWords.ts';
import { rankLink } from '../../../formats/links/exploreLink.ts';
import { LiveTree } from '../../tree/LiveTree.tsx';
import { Figure } from '../../tree/stage/Figure.tsx';
import { Thumbnail } from '../../tree/stage/Thumbnail.tsx';
import { Button, LinkButton } from '../../widgets/Button.tsx';
import styles from './catalogue.module.css';

interface Props {
  cells: Cell[];
  cell: Cell;
  /** The one of the cell's trees that was picked. */
  face: Face;
  shapeOnly: boolean;
  onReveal(face: Face, shapeOnly: boolean): void;
}

/** The picked part of the map as a tree, with the parts that touch it. */
export function Picked({ cells, cell, face, shapeOnly, onReveal }: Props): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  const { below, above } = neighboursOf(cells, cell);
  const histories = cell.faces.length > 1 ? cell.faces.map((one) => ({ dimension: one.dimension, faces: [one] })) : [];
  const link = rankLink('weak', leafCount(face.tree), BigInt(face.rank), { shape: shapeOnly });
  const reveal = (other: Face, shape: boolean): void => {
    onReveal(other, shape);
    // The button that was pressed is about to go, and the keyboard would lose its place.
    heading.current!.focus({ preventScroll: true });
  };
  const list = (title: string, others: Cell[], shape: boolean): ReactNode =>
    others.length > 0 && (
      <div role="group" aria-label={title} className="stack">
        <h3 className="label">{title}</h3>
        <div className="row wrap">
          {others.map((other) => (
            <Button
              key={other.faces[0].rank}
              className={styles.neighbour}
              aria-label={cellName(other)}
              data-weak-only={isWeakOnly(other.faces[0]) || undefined}
              onClick={() => reveal(other.faces[0], shape)}
            >
              <Thumbnail tree={other.faces[0].tree} width={60} height={50} scale={0.6} shape={shape} />
            </Button>
          ))}
        </div>
      </div>
    );
  return (
    <section className={`card stack ${styles.picked}`} aria-label="Picked part">
      <div className={styles.lead}>
        <h2 ref={heading} tabIndex={-1}>
          This {partName(cell)}
        </h2>
        <p role="status">{description(cell, shapeOnly)}</p>
      </div>
      <div className={styles.pickedTree}>
        <LiveTree link={link}>
          <Figure plain />
        </LiveTree>
      </div>
      <LinkButton href={link}>Open in Explore</LinkButton>
      {list('Its histories', histories, false)}
      {list(`Bounded by these, with one ${shapeOnly ? 'node' : 'level'} more`, below, shapeOnly)}
      {list(`Part of these, with one ${shapeOnly ? 'node' : 'level'} fewer`, above, shapeOnly)}
    </section>
  );
}
