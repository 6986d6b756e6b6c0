// What the figures that go through every tree share: the work, and how its conclusion is shown.
import { createContext, useContext, useMemo, useState, type HTMLAttributes, type ReactNode } from 'react';
import { attempt } from '../../core/inputError.ts';
import { MAX_ENUMERATED } from '../../core/models/everyTree.ts';
import type { Inquiry } from '../../formats/links/lawsLink.ts';
import { qualified, verdictText, type Conclusion } from '../../statistics/shared/findingsText.ts';
import { verdictOf, type Joint, type Verdict } from '../../statistics/shared/relation.ts';
import { FIRST_REPORT, survey, type Findings, type Question } from '../../statistics/shared/survey.ts';
import { OffstageContext } from '../../ui/commands.tsx';
import { JobStatus, useJob } from '../../ui/hooks/useJob.tsx';
import { shownFrom } from '../../ui/parts/steps.ts';
import type { PictureProps } from '../figure.ts';
import styles from './discover.module.css';

interface Survey {
  findings?: Findings;
  /** Whether the findings reach the largest size that can be gone through. */
  complete: boolean;
  busy: boolean;
  /** The work's progress and Cancel, or why it stopped. */
  status: ReactNode;
}

/** The page of Laws makes a comparison once, for both of its figures. */
export const SurveyContext = createContext<Survey | undefined>(undefined);

/** Answers a question in the worker, small sizes first. A figure that is `alone` has those at once, ready for a printer. */
export function useSurvey(asked: Question, alone?: boolean): Survey {
  const shared = useContext(SurveyContext);
  const key = JSON.stringify(asked);
  const question = useMemo((): Question => JSON.parse(key), [key]);
  const quick = useMemo(() => (alone ? attempt(() => survey({ question })).value : undefined), [alone, question]);
  const [kept, setKept] = useState<{ question: Question; findings: Findings }>();
  const findings = kept?.question === question ? kept.findings : quick;
  const complete = findings?.upTo === MAX_ENUMERATED[question.model];
  const resting = useContext(OffstageContext) || complete || shared;
  const job = useJob('survey', resting ? undefined : { question, earlier: findings });
  if (job.result) setKept({ question, findings: job.result });
  const label = `Going through every tree up to ${findings ? findings.upTo + 1 : FIRST_REPORT} leaves`;
  return shared ?? { findings, complete, busy: job.state === 'running', status: <JobStatus job={job} label={label} /> };
}

export function Tick({ right }: { right: boolean }): ReactNode {
  return (
    <span className={styles.tick} data-right={right} role="img" aria-label={right ? 'Right' : 'Wrong'}>
      {right ? '✓' : '✗'}
    </span>
  );
}

const unbroken = (text: string): string => text.replace(/ = (?=[−\d])/g, '\u00a0=\u00a0');

export function Finding({ headline, detail, holds, ...box }: Conclusion & HTMLAttributes<HTMLDivElement>): ReactNode {
  return (
    <div className={styles.finding} data-right={holds} aria-live="polite" {...box}>
      {holds !== undefined && <Tick right={holds} />}
      <strong>{unbroken(headline)}</strong> <p>{unbroken(detail)}</p>
    </div>
  );
}

/** The two quantities that a link compares. The second is the height if the link names none. */
export const pairOf = ({ parameter, against = 'height' }: Inquiry): string[] => [parameter, against];

interface Judged {
  sizes: Joint[];
  verdict: Verdict;
  conclusion: Conclusion;
  /** The verdict as it is shown. A clicker brings it at its first press. */
  finding: ReactNode;
}

export function useVerdict({ state, step, alone }: PictureProps<Inquiry>): { status: ReactNode; judged?: Judged } {
  const [parameter, against] = pairOf(state);
  const { findings, complete, busy, status } = useSurvey({ model: state.model, parameter, against: [against] }, alone);
  const judged = useMemo(() => {
    if (!findings) return undefined;
    const { sizes } = findings.pairs[0];
    const verdict = verdictOf(sizes);
    const conclusion = qualified(verdictText(verdict, parameter, against, sizes), findings.upTo, complete);
    const box = { 'data-relation': verdict.relation, 'aria-busy': busy, style: shownFrom(1, step) };
    return { sizes, verdict, conclusion, finding: <Finding {...conclusion} {...box} /> };
  }, [findings, complete, busy, step, parameter, against]);
  return { status, judged };
}
