import { Controller } from '@nestjs/common';
import {
  ApiError,
  findUnknownProperties,
  limits,
  matchLetterCase,
  type PremiumFile,
  premiumFileSchema,
  type PremiumImportReport,
  premiumReporting,
  readWith,
} from '@wagewright/contracts';
import { advisoryLock, violatedConstraint, Database } from '@wagewright/database';
import { parseText } from '@wagewright/files';
import { type Command, Handles } from '@wagewright/platform';
import { now } from '@wagewright/utilities';
import { PremiumImport } from './premium-import';

/** A misspelt `experienceMod` would bill a wrong premium, so no unknown property is passed over. */
function readPremiumFile({ text, format }: Command['file']): PremiumFile {
  const { content } = parseText(text, format);
  matchLetterCase(premiumFileSchema, content);
  const unknown = findUnknownProperties(premiumFileSchema, content)
    .filter(({ path }) => !['comment', '$schema'].includes(String(path.at(-1))))
    .slice(0, limits.reportedProblems)
    .map(({ path, knownNames }) => ({
      path,
      message: `There is no such property; choose from ${knownNames.join(', ')}`,
    }));
  if (unknown.length > 0) throw ApiError.of(400, unknown);
  const file = readWith(premiumFileSchema, content);
  if (Object.values(file).every((items) => items.length === 0))
    throw ApiError.of(400, [{ path: [], message: 'The file needs "stateRules", "employers" or "keys"' }]);
  return file;
}

@Controller()
export class PremiumImportController {
  constructor(private readonly database: Database) {}

  @Handles(premiumReporting.import)
  async import({ ids, file }: Command<typeof premiumReporting.import>): Promise<PremiumImportReport> {
    const content = readPremiumFile(file);
    try {
      return await this.database.transaction(async (transaction) => {
        // Two imports at once would each add the employers that have no identifier.
        await transaction.rows(advisoryLock('premiumImport', ids.tenantId));
        return new PremiumImport({ transaction, ids, now: now() }).run(content);
      });
    } catch (error) {
      throw violatedConstraint(error)
        ? new ApiError(409, 'Another request changed the same objects; try again')
        : error;
    }
  }
}
