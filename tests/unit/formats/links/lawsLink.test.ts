import { expect, test } from 'vitest';
import { LAWS_LINK } from '../../../../src/formats/links/lawsLink.ts';
import { readLink } from '../../../../src/formats/links/link.ts';

const read = (hash) => LAWS_LINK.read(readLink(hash).params);

test.each([
  '#/laws?model=strong&parameter=internalNodes&n=100',
  '#/laws?model=weak&parameter=levels&n=30&seed=0&trees=500&compare=20&printed=1',
  '#/laws?model=strong&parameter=height-cherries&n=5&hide=1&against=leftMinima&cell=5,-1,2',
  '#/laws?model=weak&parameter=height&n=5&ask=guess&guess=2n&column=n-1&line=row5',
])('%s is written as it was read', (hash) => {
  const { value: setting, refusal } = read(hash);
  expect([LAWS_LINK.write(setting), refusal]).toEqual([hash, undefined]);
});

test.each([
  ['parameter=girth', 'girth'],
  ['against=leftMinima', 'other model'],
  ['guess=9^9^9', 'too large'],
  ['guess=height', 'in n alone'],
  ['cell=5', 'cell must look like'],
  ['n=0', 'n must be'],
  ['n=10000001', '10,000,000'],
  [`n=${'9'.repeat(400)}`, 'leaves'],
  ['seed=1000000000', 'seed'],
  ['trees=1000001', '1,000,000'],
  ['compare=400000', '1,200,000'],
  ['printed=yes', 'yes'],
])('the damage in %s is named, and the rest is kept', (part, cause) => {
  const { value: setting, refusal } = read(`#/laws?model=weak&${part}`);
  expect(refusal).toContain(cause);
  expect(setting).toEqual(read('#/laws?model=weak').value);
});
