import fullConfig, { baseConfig } from './jest.config.js';

/** The pay logic, in memory: it needs no build, no database and no other process. */
export default {
  ...baseConfig,
  testTimeout: fullConfig.testTimeout,
  roots: ['values', 'engine', 'payroll']
    .map((name) => `<rootDir>/libs/core/${name}`)
    .concat('<rootDir>/testing/scenarios'),
};
