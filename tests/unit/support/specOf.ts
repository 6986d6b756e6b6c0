import { InputError } from '../../../src/core/inputError.ts';
import { readExplore } from '../../../src/formats/links/exploreLink.ts';
import { readLink } from '../../../src/formats/links/link.ts';

/** The tree of a link to Explore. It throws the refusal of a damaged link. */
export function specOf(link) {
  const { value, refusal } = readExplore(readLink(link).params, 99);
  if (refusal) throw new InputError(refusal);
  return value.spec;
}
