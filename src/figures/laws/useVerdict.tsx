import { useMemo, type ReactNode } from 'react';
import type { Inquiry } from '../../formats/links/lawsLink.ts';
import { qualified, verdictText, type Conclusion } from '../../statistics/shared/findingsText.ts';
import { verdictOf, type Joint, type Verdict } from '../../statistics/shared/relation.ts';
import { shownFrom } from '../../ui/parts/steps.ts';
import type { PictureProps } from '../figure.ts';
import { Finding } from './Finding.tsx';
import { againstOf, usePair, type Survey } from './useSurvey.ts';

export interface Judged {
  sizes: Joint[];
  verdict: Verdict;
  conclusion: Conclusion;
  /** The verdict as it is shown. A clicker brings it at its first press. */
  finding: ReactNode;
}

/** Compares the link's two quantities. */
export function useVerdict({ state, step, alone }: PictureProps<Inquiry>): [Survey, Judged?] {
  const survey = usePair(state, alone);
  const sizes = survey.findings?.pairs[0].sizes;
  const [parameter, against] = [state.parameter, againstOf(state)];
  const judged = useMemo(() => {
    if (!sizes) return undefined;
    const verdict = verdictOf(sizes);
    return { sizes, verdict, text: verdictText(verdict, parameter, against, sizes) };
  }, [sizes, parameter, against]);
  if (!judged) return [survey];
  const { relation } = judged.verdict;
  const conclusion = qualified(judged.text, survey.findings!.upTo, survey.complete);
  const finding = (
    <Finding
      {...conclusion}
      data-relation={relation}
      aria-busy={survey.job.state === 'running'}
      style={shownFrom(1, step)}
    />
  );
  return [survey, { ...judged, conclusion, finding }];
}
