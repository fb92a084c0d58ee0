'use strict';

const eslint = require('eslint');
const executors = require('./check-executor.cjs');

// Without this, typescript-eslint prepares for an editor's changes, which is much slower.
process.env['TSESTREE_SINGLE_RUN'] = 'true';

module.exports = executors.checkExecutor(async ({ workspaceRoot, roots, otherRoots }) => {
  // The root project has every file that lies in no other project.
  const hasRootProject = roots.includes('.');
  const linter = new eslint.ESLint({
    cwd: workspaceRoot,
    ignorePatterns: hasRootProject && otherRoots.length > 0 ? otherRoots : null,
  });
  const results = await linter.lintFiles(hasRootProject ? ['.'] : roots);
  const formatter = await linter.loadFormatter();
  return Promise.all(
    results
      .filter(({ messages }) => messages.length > 0)
      .map(async (result) => ({ file: result.filePath, text: await formatter.format([result]) })),
  );
});
