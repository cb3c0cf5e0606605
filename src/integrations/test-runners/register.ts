// For `setupFiles`: installs everything on the global window. A test file with no DOM shares the same setup.
import { install, type WindowLike } from '../../dom/index.js';

const { window } = globalThis as { window?: Partial<WindowLike<unknown>> & { document?: unknown } };

if (window?.document && typeof window.getComputedStyle === 'function')
  install(window as WindowLike<unknown>, { geometry: true });
