import type { Model } from '../core/models/model.ts';
import { STRONG_WORDING } from './strongWording.ts';
import { WEAK_WORDING } from './weakWording.ts';
import type { Wording } from './wording.ts';

export const WORDING: Record<Model, Wording> = { strong: STRONG_WORDING, weak: WEAK_WORDING };
