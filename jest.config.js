const { pathsToModuleNameMapper } = require('ts-jest');
const { compilerOptions } = require('./tsconfig.json');

module.exports = {
  testMatch: ['<rootDir>/{apps,libs,projections,test}/**/*.spec.ts'],
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/test/browser/'],
  modulePathIgnorePatterns: ['<rootDir>/dist/.*package.json'],
  // Tests are only transpiled; `tsc` checks the source.
  transform: { '\\.ts$': ['ts-jest', { tsconfig: { ...compilerOptions, module: 'commonjs' } }] },
  moduleNameMapper: {
    ...pathsToModuleNameMapper(compilerOptions.paths, { prefix: '<rootDir>/' }),
    '^(\\.{1,2}/.*)\\.js$': '$1',
    '^pdfkit$': '<rootDir>/test/support/pdfkit.ts',
  },
  globalSetup: '<rootDir>/test/support/global-setup.ts',
  globalTeardown: '<rootDir>/test/support/global-teardown.ts',
  // Jest would leave a core for itself, which on two cores means one spec at a time.
  maxWorkers: '100%',
  testTimeout: 120_000,
};
