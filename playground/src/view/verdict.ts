// The line under a stage, which says whether this browser agrees with the package.
import { compareResolved } from '../model/agreement.js';
import type { Setup } from '../model/setup.js';
import { create, find, sentence } from './dom.js';

export interface Verdict {
  readonly tone: 'agrees' | 'differs' | 'neutral';
  readonly message: string;
  /** What the browser gave, where that is worth seeing. */
  readonly theirs?: string;
}

const SUBJECT = 'This browser’s `getComputedStyle()`';

export const AT_REST: Verdict = { tone: 'neutral', message: 'The box is at rest' };

export const FRAME_AGREES: Verdict = { tone: 'agrees', message: `${SUBJECT} agrees on this frame` };

export function verdictOn(ours: string, theirs: string, setup: Setup): Verdict {
  switch (compareResolved(ours, theirs, setup)) {
    case 'exact':
      return { tone: 'agrees', message: `${SUBJECT} agrees, to the letter` };
    case 'rounding':
      return { tone: 'agrees', message: `${SUBJECT} agrees, but for rounding` };
    case 'different':
      return { tone: 'differs', message: `${SUBJECT} differs`, theirs };
  }
}

export function showVerdict(selector: string, { tone, message, theirs }: Verdict): void {
  const line = find(selector, HTMLElement);
  line.dataset.tone = tone;
  line.replaceChildren(
    create('span', '', ...sentence(message), ...(theirs ? [' It gives ', create('code', '', theirs)] : [])),
  );
}
