'use strict';

// Most of a check's time goes into loading the types of Nest, Prisma and zod. So all the projects that Nx asks for
// are checked in one process, and each gets a result of its own, which Nx caches.
const path = require('node:path');

/** @typedef {import('@nx/devkit').ExecutorContext} Context */
/** @typedef {{ file: string | undefined, text: string }} Problem One without a file fails every project. */
/**
 * @typedef {object} Selection The projects to check.
 * @property {string} workspaceRoot
 * @property {string[]} roots Their folders. That of the root project is ".".
 * @property {string[]} otherRoots The folders of all other projects.
 * @property {(file: string) => boolean} includes
 */
/** @typedef {(selection: Selection) => Promise<Problem[]> | Problem[]} Check */

/**
 * Gives the text of each named project's problems, which is empty if it has none.
 * @param {Check} check
 * @param {string[]} names
 * @param {Context} context
 */
async function checkProjects(check, names, { root: workspaceRoot, projectsConfigurations }) {
  const projects = Object.entries(projectsConfigurations.projects)
    .map(([name, { root }]) => ({ name, root }))
    .sort((first, second) => second.root.length - first.root.length);
  /** @param {string} file */
  function owner(file) {
    const place = path.relative(workspaceRoot, file).replaceAll('\\', '/');
    return projects.find(({ root }) => root === '.' || place.startsWith(`${root}/`))?.name ?? '';
  }

  const problems = await check({
    workspaceRoot,
    roots: projects.filter(({ name }) => names.includes(name)).map(({ root }) => root),
    otherRoots: projects.filter(({ name }) => !names.includes(name)).map(({ root }) => root),
    includes: (file) => names.includes(owner(file)),
  });
  return names.map((name) =>
    problems
      .filter(({ file }) => file === undefined || owner(file) === name)
      .map(({ text }) => text)
      .join(''),
  );
}

/**
 * Makes the two forms of an Nx executor: for one project, and for a batch of them.
 * @param {Check} check
 */
function checkExecutor(check) {
  return {
    /** @type {import('@nx/devkit').PromiseExecutor} */
    async single(_options, context) {
      const [output = ''] = await checkProjects(check, [context.projectName ?? ''], context);
      process.stdout.write(output);
      return { success: output === '' };
    },
    /** @type {import('@nx/devkit').TaskGraphExecutor} */
    async batch(taskGraph, _options, _overrides, context) {
      const tasks = Object.values(taskGraph.tasks);
      const names = tasks.map(({ target }) => target.project);
      const outputs = await checkProjects(check, names, context);
      // Nx stores a batch's results, but shows only what the batch prints.
      process.stdout.write(outputs.join(''));
      return Object.fromEntries(
        tasks.map(({ id }, index) => [id, { success: outputs[index] === '', terminalOutput: outputs[index] ?? '' }]),
      );
    },
  };
}

module.exports = { checkExecutor };
