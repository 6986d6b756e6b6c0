import type { HTMLAttributes, ReactNode } from 'react';
import type { Conclusion } from '../../statistics/shared/findingsText.ts';
import { JobStatus } from '../../ui/widgets/JobStatus.tsx';
import type { Survey } from './useSurvey.ts';
import styles from './discover.module.css';

export function SurveyStatus({ survey: { job, next } }: { survey: Survey }): ReactNode {
  return <JobStatus job={job} label={`Going through every tree up to ${next} leaves`} />;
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
