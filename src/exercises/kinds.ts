import type { Kind } from './kind.ts';
import { build } from './kinds/build.ts';
import { claim } from './kinds/claim.ts';
import { counting } from './kinds/count.ts';
import { design } from './kinds/design.ts';
import { wrongStep } from './kinds/error.ts';
import { historyCount } from './kinds/histories.ts';
import { parameterReading } from './kinds/parameter.ts';
import { ranking } from './kinds/rank.ts';
import { read } from './kinds/read.ts';
import { nextStep } from './kinds/step.ts';

/** What a mixed group takes in turn. Released sets are drawn from this list, so it may never change. */
export const MIXED = [read, build, nextStep, historyCount];

/** Every kind of exercise, in the order of the menus. No draw depends on this list, so it may grow. */
export const KINDS: Kind[] = [
  read,
  build,
  nextStep,
  historyCount,
  ranking,
  parameterReading,
  design,
  wrongStep,
  counting,
  claim,
];
