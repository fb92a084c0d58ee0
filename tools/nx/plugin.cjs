'use strict';

// Gives each project its targets and the tags of its folder, so that a project.json needs only a name and a layer.
const fs = require('node:fs');
const path = require('node:path');
const programs = require('../programs.json');
const testRunner = require('../run/jest.cjs');

/** @typedef {import('@nx/devkit').ProjectConfiguration} Project */
/** @typedef {import('@nx/devkit').TargetConfiguration} Target */

/** The tag of a project whose specs run the programs in dist/. */
const TESTS_DIST = 'tests:dist';
/** What those programs read while they run. */
const RUNTIME_FILES = ['bin', 'examples', 'prisma', 'regulations'].map((folder) => `{workspaceRoot}/${folder}/**/*`);
const TEST_VARIABLES = [
  'CI',
  'CHROMIUM_PATH',
  'CONFORMANCE_DIR',
  'FORMATS_DIR',
  'STATUTORY_DIR',
  'MUTATIONS',
  'TABLE_LINES',
];

/** Every check waits for the Prisma client, needed or not, because Nx then runs them all in one batch. */
const CHECK = { cache: true, dependsOn: ['database:generate'] };

/** @param {Project} project */
function folderTags({ root, tags = [] }) {
  const [top, group, name] = root.split('/');
  if (tags.some((tag) => tag.startsWith('group:'))) return [];
  if (top === 'libs') return group === 'features' ? ['group:features', `feature:${name}`] : [`group:${group}`];
  return [top === 'apps' ? 'group:apps' : 'group:testing'];
}

/**
 * @param {Project} project
 * @returns {Target | undefined}
 */
function buildTarget({ root, projectType }) {
  const entries = { ...programs.shipped, ...(projectType === 'application' && programs.development) };
  const names = Object.entries(entries)
    .filter(([, entry]) => entry.startsWith(`${root}/`))
    .map(([name]) => name);
  if (names.length === 0) return undefined;
  return {
    command: `node tools/build.ts ${names.join(' ')}`,
    cache: true,
    dependsOn: ['^generate'],
    inputs: [
      'source',
      '^source',
      'toolchain',
      '{workspaceRoot}/tools/build.ts',
      '{workspaceRoot}/tools/programs.json',
      // The bundler adds this library to the programs without an import.
      { input: 'source', projects: 'stack-traces' },
    ],
    outputs: names.flatMap((name) => [`{workspaceRoot}/dist/${name}.js`, `{workspaceRoot}/dist/${name}.js.map`]),
  };
}

/**
 * @param {Project} project
 * @returns {Target}
 */
function testTarget({ root, tags = [] }) {
  const testsDist = tags.includes(TESTS_DIST);
  return {
    command: `node ${testRunner.NODE_ARGS.join(' ')} --roots=${root}`,
    cache: true,
    dependsOn: testsDist ? [{ target: 'build', projects: ['*', '!tag:group:testing'] }] : ['generate', '^generate'],
    inputs: [
      'default',
      '^withoutSpecs',
      'testData',
      'toolchain',
      '{workspaceRoot}/jest.config.js',
      '{workspaceRoot}/testing/helpers/src/jest-*.cjs',
      ...(testsDist ? [...RUNTIME_FILES, '{workspaceRoot}/package.json'] : []),
      ...TEST_VARIABLES.map((env) => ({ env })),
    ],
  };
}

/**
 * @param {Project} project
 * @param {boolean} hasSpecs
 * @returns {Project}
 */
function inferProject(project, hasSpecs) {
  const build = buildTarget(project);
  return {
    root: project.root,
    tags: folderTags(project),
    ...(project.tags?.includes(TESTS_DIST) && {
      implicitDependencies: ['tag:group:apps'],
    }),
    targets: {
      typecheck: {
        ...CHECK,
        executor: './tools/nx:typecheck',
        inputs: ['source', '^source', 'toolchain', 'checkSettings'],
      },
      lint: {
        ...CHECK,
        executor: './tools/nx:lint',
        inputs: ['default', '^source', 'toolchain', 'checkSettings', '{workspaceRoot}/eslint.config.js'],
      },
      ...(hasSpecs && { test: testTarget(project) }),
      ...(build && { build }),
    },
  };
}

/** @type {import('@nx/devkit').CreateNodes} */
const createNodes = [
  '**/{project.json,*.spec.ts}',
  (files, _options, { workspaceRoot }) =>
    files
      .filter((file) => path.posix.basename(file) === 'project.json')
      .map((file) => {
        const root = path.posix.dirname(file);
        const project = { ...JSON.parse(fs.readFileSync(path.join(workspaceRoot, file), 'utf8')), root };
        const hasSpecs = files.some((other) => other.startsWith(`${root}/`) && other.endsWith('.spec.ts'));
        return [file, { projects: { [root]: inferProject(project, hasSpecs) } }];
      }),
];

module.exports = { name: 'wagewright', createNodes };
