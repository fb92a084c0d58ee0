'use strict';

const path = require('node:path');
const ts = require('typescript');
const executors = require('./check-executor.cjs');

/** Node, the browser and rules each have globals of their own. */
const CONFIGS = ['tsconfig.json', 'apps/web/tsconfig.json', 'examples/tsconfig.json', 'regulations/tsconfig.json'];

/**
 * What `tsc -p` reports for the selected files of one configuration.
 * @param {string} configFile
 * @param {import('./check-executor.cjs').Selection} selection
 * @returns {readonly ts.Diagnostic[]}
 */
function diagnose(configFile, { includes }) {
  const { config, error } = ts.readConfigFile(configFile, ts.sys.readFile);
  const parsed = ts.parseJsonConfigFileContent(config, ts.sys, path.dirname(configFile), undefined, configFile);
  if (error || parsed.errors.length > 0) return withoutFiles(error ? [error] : parsed.errors);
  if (!parsed.fileNames.some(includes)) return [];

  // Nothing imports a declaration file, so those of other projects must be named too.
  const rootNames = parsed.fileNames.filter((file) => includes(file) || file.endsWith('.d.ts'));
  const program = ts.createProgram(rootNames, parsed.options);
  const files = rootNames.filter(includes).flatMap((file) => program.getSourceFile(file) ?? []);
  return [
    ...withoutFiles([...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()]),
    ...files.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  ];
}

/**
 * A fault of the configuration must fail every project, whichever owns the file.
 * @param {readonly ts.Diagnostic[]} diagnostics
 */
function withoutFiles(diagnostics) {
  return diagnostics.map((diagnostic) => ({ ...diagnostic, file: undefined }));
}

module.exports = executors.checkExecutor((selection) => {
  const host = ts.createCompilerHost({});
  return CONFIGS.flatMap((config) => diagnose(path.join(selection.workspaceRoot, config), selection)).map(
    (diagnostic) => ({ file: diagnostic.file?.fileName, text: ts.formatDiagnostic(diagnostic, host) }),
  );
});
