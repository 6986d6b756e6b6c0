import type { ReactNode } from 'react';

/** Sets Unicode's raised and lowered signs as markup, since the bundled fonts have only a few of them. */
export function Subscripted({ text }: { text: string }): ReactNode {
  return text.split(/([⁰¹²³⁴-⁾ⁿᵏ]+)|([₀-₉ₙ]+)/).map((piece, i) => {
    // The split gives plain, raised and lowered pieces in turn.
    const Tag = ([undefined, 'sup', 'sub'] as const)[i % 3];
    if (!Tag || !piece) return piece;
    // Copied or read aloud, a bare exponent would run into its base and make another number.
    return (
      <Tag key={i}>
        {Tag === 'sup' && <span className="unseen"> to the power </span>}
        {piece.normalize('NFKC')}
      </Tag>
    );
  });
}
