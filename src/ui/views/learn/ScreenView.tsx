import { useContext, useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { sameTree } from '../../../core/tree/tree.ts';
import { exploreLink } from '../../../formats/links/exploreLink.ts';
import { lastMoveOf, movesFrom, plain, type Lesson, type Screen, type Tree } from '../../../lessons/lesson.ts';
import { travel } from '../../../store/stage/undo.ts';
import { SlideTitleContext, usePane } from '../../hooks/usePane.ts';
import type { Phase } from '../../question/Answering.tsx';
import { Question, Verdict, type Unfinished } from '../../question/Question.tsx';
import { useTreeChanges } from '../../tree/edit/Builder.tsx';
import { LiveTree } from '../../tree/LiveTree.tsx';
import { Figure } from '../../tree/stage/Figure.tsx';
import { Sketch } from '../../tree/stage/Thumbnail.tsx';
import { useStage } from '../../tree/useStage.ts';
import { TextButton } from '../../widgets/Button.tsx';
import { Illustration } from './Illustration.tsx';
import { OwnTerms, Prose, ProseLine } from './Prose.tsx';
import styles from './screen.module.css';

/** Long enough to watch a move and see its tree. */
const RETURN_MS = 1300;

interface MovesProps extends Unfinished {
  start: Tree;
  onRight(): void;
}

/** A tree that makes the move that is pressed and then returns, over a tray that collects the results. */
function Collector({ start, onRight, begun, onChange }: MovesProps): ReactNode {
  const goals = useMemo(() => movesFrom(start), [start]);
  const stage = useStage();
  const [made, setMade] = useState<Tree>();
  const [found, setFound] = useState(() => begun?.split(' ').flatMap((move) => goals[parseInt(move)] ?? []) ?? []);
  const [remark, setRemark] = useState('');
  useEffect(() => {
    if (!made) return;
    stage.setState({ held: true });
    const timer = setTimeout(() => travel(stage, 'past'), RETURN_MS);
    return () => clearTimeout(timer);
  }, [stage, made]);
  useTreeChanges((tree) => {
    const goal = goals.find((other) => sameTree(plain(other), tree));
    setMade(goal);
    if (!goal) return;
    if (found.includes(goal)) return setRemark('You have that one already.');
    setFound([...found, goal]);
    onChange?.([...found, goal].map((tree) => goals.indexOf(tree)).join(' '));
    setRemark('');
    if (found.length + 1 === goals.length) onRight();
  });
  return (
    <div className={`card ${styles.moves}`}>
      <div className={styles.lessonTree}>
        <Figure matching={false} choiceLabel={(choice) => (goals[choice - 1] ? lastMoveOf(goals[choice - 1]) : '')} />
      </div>
      <div className={styles.movesTray}>
        {goals.map((_, i) => (i < found.length ? <Sketch key={i} tree={plain(found[i])} /> : <span key={i} />))}
      </div>
      <p role="status">
        Found: {found.length} of {goals.length}. {remark}
      </p>
    </div>
  );
}

export function Moves(props: MovesProps): ReactNode {
  return (
    <LiveTree link={exploreLink(props.start, undefined, { ask: true })}>
      <Collector {...props} />
    </LiveTree>
  );
}

interface Props extends Unfinished {
  lesson: Lesson;
  screen: Screen;
  /** Whether a clicker has shown the answer. */
  revealed: boolean;
  /** Offers the answer only after a wrong try. */
  tryFirst: boolean;
  onSettled?(): void;
  /** Asks for the screen afresh, which takes a new key. */
  onAgain(): void;
}

/** One idea: a few sentences, a figure, a question, and then the explanation. */
export function ScreenView({
  lesson,
  screen,
  revealed,
  tryFirst,
  onSettled,
  onAgain,
  ...unfinished
}: Props): ReactNode {
  const { title, text, show, ask, thenShow } = screen;
  const [reached, setReached] = useState<Phase>('asking');
  const phase = revealed && reached === 'asking' ? 'revealed' : reached;
  const settled = phase !== 'asking';
  const heading = useRef<HTMLHeadingElement>(null);
  const { steps } = usePane();
  useLayoutEffect(() => {
    if (!steps) heading.current!.focus({ preventScroll: true });
  }, [steps]);
  const settle = (next: Phase): void => {
    setReached(next);
    onSettled?.();
  };
  const explanation = <Prose text={screen.explanation} />;
  const asking = { ...unfinished, revealed, onSettled: settle, children: explanation };
  return (
    <OwnTerms value={lesson.terms}>
      <article className={styles.screen} data-solved={settled || undefined}>
        <div className={`stack ${styles.text}`}>
          <h2 ref={heading} tabIndex={-1} hidden={useContext(SlideTitleContext) === title}>
            {title}
          </h2>
          <Prose text={text} />
        </div>
        <div className={`stack ${styles.figure}`}>
          {show && <Illustration show={show} />}
          {'spec' in ask && (
            <div className={`card ${styles.lessonPanel}`}>
              <Question exercise={ask} {...asking} />
            </div>
          )}
          {ask.kind === 'moves' && <Moves {...unfinished} start={ask.tree} onRight={() => settle('solved')} />}
        </div>
        {/* An exercise stands where the figure would, as it draws its own tree. */}
        {!('spec' in ask) && (
          <div className={`stack ${styles.answer}`} data-lesson>
            {ask.kind === 'moves' ? (
              <Verdict phase={phase} takesFocus={!revealed}>
                {explanation}
              </Verdict>
            ) : (
              <Question exercise={ask} tryFirst={tryFirst} words={(line) => <ProseLine text={line} />} {...asking} />
            )}
            {ask.kind === 'moves' && !settled && (
              <TextButton onClick={() => settle('revealed')}>Show the answer</TextButton>
            )}
            {settled && !(steps && revealed) && <TextButton onClick={onAgain}>Ask me again</TextButton>}
          </div>
        )}
        {settled && thenShow && (
          <div className={`${styles.figure} ${styles.reveal}`}>
            <Illustration show={thenShow} />
          </div>
        )}
      </article>
    </OwnTerms>
  );
}
