import { createContext, useContext, useMemo, useState } from 'react';
import { attempt } from '../../core/inputError.ts';
import { MAX_ENUMERATED } from '../../core/models/everyTree.ts';
import type { Inquiry } from '../../formats/links/lawsLink.ts';
import { FIRST_REPORT, survey, type Findings, type Question } from '../../statistics/shared/survey.ts';
import { OffstageContext } from '../../ui/commands/commands.ts';
import { useJob, type Job } from '../../ui/hooks/useJob.ts';

export interface Survey {
  findings?: Findings;
  job: Job<unknown>;
  /** The size that the job is working towards. */
  next: number;
  /** Whether the findings reach the largest size that can be gone through. */
  complete: boolean;
}

/** Answers a question in the worker, small sizes first. A figure that is `alone` has those at once, ready for a printer. */
export function useSurvey(asked: Question | undefined, alone?: boolean): Survey {
  const key = JSON.stringify(asked);
  const question = useMemo((): Question | undefined => key && JSON.parse(key), [key]);
  const quick = useMemo(
    () => (alone && question ? attempt(() => survey({ question })).value : undefined),
    [alone, question],
  );
  const [kept, setKept] = useState<{ question?: Question; findings: Findings }>();
  const findings = kept && kept.question === question ? kept.findings : quick;
  const complete = !!question && findings?.upTo === MAX_ENUMERATED[question.model];
  const resting = useContext(OffstageContext) || complete;
  const request = useMemo(
    () => (question && !resting ? { question, earlier: findings } : undefined),
    [question, findings, resting],
  );
  const job = useJob('survey', request);
  if (job.result) setKept({ question, findings: job.result });
  return { findings, job, complete, next: findings ? findings.upTo + 1 : FIRST_REPORT };
}

/** The statistic that a figure of a comparison uses when its link names none. */
export const againstOf = ({ against }: Inquiry): string => against ?? 'height';

/** The page of Laws makes a comparison once, for both of its figures. */
export const PairContext = createContext<Survey | undefined>(undefined);

export function usePair(state: Inquiry, alone?: boolean): Survey {
  const shared = useContext(PairContext);
  const { model, parameter } = state;
  const own = useSurvey(shared ? undefined : { model, parameter, against: [againstOf(state)] }, alone);
  return shared ?? own;
}
