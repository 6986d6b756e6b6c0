import type { HTMLAttributes, ReactNode } from 'react';
import type { Conclusion } from '../../statistics/shared/findingsText.ts';
import { JobStatus } from '../../ui/widgets/JobStatus.tsx';
import type { Survey } from './useSurvey.ts';
import styles from './discover.module.css';

export function SurveyStatus({ survey: { job, next } }: { survey: Survey }): ReactNode {
  return <JobStatus job={job} label={`Going through every tree up to ${next} leaves`} />;
}

/** Adds how far a conclusion was checked. One that `refutes` stands whatever the larger sizes hold. */
export function qualified(
  { headline, detail }: Conclusion,
  { findings, complete }: Survey,
  refutes?: boolean,
): Conclusion {
  const checked = `checked up to ${findings!.upTo} leaves, not proved`;
  if (refutes) return { headline, detail: `${detail} Agreement is only ${checked}, but a difference is certain.` };
  return { headline: complete ? headline : `Not final. ${headline}`, detail: `${detail} All this is ${checked}.` };
}

export function Finding({ headline, detail, ...box }: Conclusion & HTMLAttributes<HTMLDivElement>): ReactNode {
  return (
    <div className={styles.finding} aria-live="polite" {...box}>
      <strong>{headline}</strong> <p>{detail}</p>
    </div>
  );
}
