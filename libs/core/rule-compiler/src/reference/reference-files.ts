import { declarationFile } from './declaration-file';
import { referencePages } from './reference-pages';
import { warningsPage } from './warnings-page';

/** All that is written from the rule API's table and the catalogue of warnings, by its path in the repository. */
export function referenceFiles(): Record<string, string> {
  const pages = Object.entries(referencePages()).map(([name, text]) => [`docs/reference/${name}`, text] as const);
  return {
    'types/rules.d.ts': declarationFile(),
    ...Object.fromEntries(pages),
    'docs/reference/warnings.md': warningsPage(),
  };
}
