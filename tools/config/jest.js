const project = (displayName, pattern, ignored = []) => ({
  displayName,
  roots: ['<rootDir>/packages', '<rootDir>/apps', '<rootDir>/tools'],
  testMatch: [pattern],
  testPathIgnorePatterns: ['/node_modules/', ...ignored],
  modulePathIgnorePatterns: ['<rootDir>/[^/]+/[^/]+/dist/'],
  // Packages resolve to each other's source, so a test needs no build.
  testEnvironmentOptions: { customExportConditions: ['ubi-source', 'node'] },
  // Looking up a global is slow in the sandbox, and the simulations do little else.
  sandboxInjectedGlobals:
    'Math Uint8Array Int32Array DataView Array ArrayBuffer Object Number BigInt Promise Map Set Symbol Infinity'.split(
      ' ',
    ),
  setupFilesAfterEnv: ['<rootDir>/tools/config/matchers.js'],
  transform: {
    '\\.[jt]s$': [
      '@swc/jest',
      { jsc: { target: 'es2023', parser: { syntax: 'typescript', explicitResourceManagement: true } } },
    ],
  },
});

export default {
  // A limit against hangs only: no test asserts on time.
  testTimeout: 600_000,
  // By default jest leaves one core idle, which on two is half.
  maxWorkers: '100%',
  projects: [
    project('unit', '**/*.test.ts', ['\\.(slow|linux|browser)\\.test\\.ts$']),
    // Samples of the soaks and long simulations.
    project('slow', '**/*.slow.test.ts'),
    // Needs the kernel lab, mtd-utils or e2fsprogs.
    project('linux', '**/*.linux.test.ts'),
    project('browser', '**/*.browser.test.ts'),
  ],
};
