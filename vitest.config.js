import { defineConfig } from 'vitest/config';

const project = (name, include, more) => ({
  test: { name, include, testTimeout: 120_000, hookTimeout: 300_000, ...more },
});

export default defineConfig({
  test: {
    projects: [
      project('unit', ['test/**/*.test.ts'], {
        exclude: ['test/browser/**', 'test/package/**'],
        provide: { binary: `${import.meta.dirname}/dist/bin.js` },
      }),
      // The CLI's tests run again here, on the binary of the packed and installed package.
      project('package', ['test/package/*.test.ts', 'test/cli/*.test.ts'], {
        globalSetup: 'test/package/setup.ts',
      }),
      project('browser', ['test/browser/*.test.ts'], {
        provide: { binary: `${import.meta.dirname}/dist/bin.js` },
      }),
    ],
  },
});
