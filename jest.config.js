import { readFileSync } from 'node:fs';

const { paths } = JSON.parse(readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8')).compilerOptions;

const swcOptions = {
  swcrc: false,
  jsc: {
    target: 'es2024',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true },
  },
};

export const baseConfig = {
  testMatch: ['**/*.spec.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', swcOptions] },
  moduleNameMapper: Object.fromEntries(
    Object.entries(paths).map(([name, [file]]) => [`^${name}$`, `<rootDir>/${file}`]),
  ),
};

export default {
  projects: [
    { ...baseConfig, roots: ['<rootDir>/libs', '<rootDir>/apps', '<rootDir>/testing', '<rootDir>/tools'] },
    // The scenarios run a second time, against the built platform.
    {
      ...baseConfig,
      displayName: 'over HTTP',
      roots: ['<rootDir>/testing/scenarios'],
      globals: { SCENARIO_DRIVER: 'http' },
    },
  ],
  globalSetup: '<rootDir>/testing/helpers/src/jest-setup.cjs',
  globalTeardown: '<rootDir>/testing/helpers/src/jest-teardown.cjs',
  // A guard against hangs only: speed is not what tests measure.
  testTimeout: 180_000,
};
