import { DESKTOP, matchesMedia } from '../../stylesheet/media-queries.js';
import type { HostWindow } from '../host.js';
import { isMocked } from '../patches.js';

export type MediaFeatures = Readonly<Record<string, string | number | undefined>>;

/** What a host may have settings for, as happy-dom has, and the value that each would then take. */
const HOST_SETTINGS = new Map([
  ['type', 'print'],
  ['prefers-color-scheme', 'dark'],
  ['prefers-reduced-motion', 'reduce'],
  ['forced-colors', 'active'],
]);

/** Judges media queries, for one read. */
export function mediaJudge(window: HostWindow, features: MediaFeatures): (queryList: string) => boolean {
  const viewport = { width: window.innerWidth, height: window.innerHeight };
  const ask = (query: string) => window.matchMedia?.(query);

  function device(name: string): string | number | undefined {
    const setting = HOST_SETTINGS.get(name);
    const isSet = setting && ask(name === 'type' ? setting : `(${name}: ${setting})`)?.matches;
    const fromHost = isSet ? setting : name === 'resolution' ? window.devicePixelRatio : undefined;
    return features[name] ?? fromHost ?? DESKTOP[name];
  }

  return (queryList) => {
    // A mock that says no to everything does not mean these.
    if (/(?:^|,)\s*(?:all|screen)\s*(?:,|$)|^\s*$/i.test(queryList) && features.type === undefined)
      return true;
    const answer = ask(queryList);
    const isUsers =
      answer && (answer.constructor.name !== 'MediaQueryList' || isMocked(window, 'matchMedia', 'value'));
    return isUsers ? answer.matches : matchesMedia(queryList, viewport, device);
  };
}
