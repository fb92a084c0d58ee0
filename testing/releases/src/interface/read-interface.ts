import { withEmptyPlatform } from '../platform';
import { Checkout } from './checkout';
import type { Facts, PublicInterface } from './public-interface';
import { readClientExports } from './readers/client-exports';
import { readCommands } from './readers/commands';
import { readPayrollTools, readPremiumTools } from './readers/mcp-tools';
import { readPackage } from './readers/package';
import { readRegulations } from './readers/regulations';
import { readRoutes } from './readers/routes';
import { readRuleApi } from './readers/rule-api';
import { readSettings } from './readers/settings';
import { readWarningCodes } from './readers/warning-codes';
import { SchemaTable } from './schemas';

/** A reader that no longer understands the checkout would otherwise record a promise of nothing. */
function refuseEmpty(kinds: Record<string, object>): void {
  for (const [kind, found] of Object.entries(kinds)) {
    if (Object.keys(found).length === 0)
      throw new Error(`No ${kind} was found. Its reader no longer fits the checkout`);
  }
}

async function readServed(checkout: Checkout): Promise<PublicInterface> {
  return withEmptyPlatform(checkout.root, async (platform) => {
    const table = new SchemaTable();
    const { calls: routes, facts } = await readRoutes(platform, table);
    const premiumTools = await readPremiumTools(platform, table);
    const [payrollTools, settings] = await Promise.all([
      readPayrollTools(checkout, platform, table),
      readSettings(checkout, platform),
    ]);
    refuseEmpty({ route: routes, 'premium tool': premiumTools, 'MCP tool': payrollTools });
    return {
      facts: { ...facts, ...settings },
      calls: { ...routes, ...premiumTools, ...payrollTools },
      schemas: table.schemas,
    };
  });
}

async function readUnserved(checkout: Checkout): Promise<Record<string, Facts>> {
  const readers = [readCommands, readClientExports, readRuleApi, readWarningCodes, readRegulations, readPackage];
  const facts: Record<string, Facts> = {};
  for (const read of readers) Object.assign(facts, await read(checkout));
  return facts;
}

/** Runs and reads what a built checkout publishes. No reader depends on where its source files lie. */
export async function readInterface(folder: string): Promise<PublicInterface> {
  const checkout = await Checkout.open(folder);
  // Both must have ended before the checkout's scratch folder is removed.
  const reading = [readServed(checkout), readUnserved(checkout)] as const;
  await Promise.allSettled(reading);
  await checkout.close();
  const [served, unserved] = await Promise.all(reading);
  const facts = { ...served.facts, ...unserved };
  refuseEmpty(facts);
  return { ...served, facts };
}
