// What the package cannot know, and this browser can: the font and the viewport.
import type { Context } from '../../../src/index.js';
import { find } from './dom.js';

const INSETS = ['top', 'right', 'bottom', 'left'].map((side) => `safe-area-inset-${side}`);

/** For an element on a stage, whose font the probe shares. */
export function measureSurroundings(): Context {
  const probe = find('#probe', HTMLElement);
  const px = (length: string) => {
    probe.style.translate = 'none';
    probe.style.translate = length;
    const size = parseFloat(getComputedStyle(probe).translate);
    return Number.isNaN(size) ? undefined : size;
  };
  const metrics = (prefix: string) =>
    Object.fromEntries(['ex', 'cap', 'ch', 'ic'].map((unit) => [unit, px(`1${prefix}${unit}`)]));
  return {
    fontSize: px('1em'),
    rootFontSize: px('1rem'),
    lineHeight: px('1lh'),
    rootLineHeight: px('1rlh'),
    fontMetrics: metrics(''),
    rootFontMetrics: metrics('r'),
    viewport: { width: px('100vw'), height: px('100vh') },
    environment: Object.fromEntries(INSETS.map((name) => [name, `${px(`env(${name})`) ?? 0}px`])),
    inherited: 'initial',
    siblingIndex: 1,
    siblingCount: 1,
  };
}
