import type { Checkout } from '../checkout';
import { type Facts, namesOnly } from '../public-interface';
import { listPrograms } from './package';

/** `warn("no-cap", …)`, whose name the bundler may have numbered, and `{ code: "PeriodRunAgain", message: … }`. */
const RAISED_WARNING =
  /\bwarn\d*\(\s*"([a-z]+(?:-[a-z]+)+)",|\bcode: "([a-z]+(?:-[a-z]+)+|[A-Z][a-z]\w+)",\s*message\b/g;

/** Finds the places in the bundles that raise a warning: a code that is listed but never raised is gone, too. */
export async function readWarningCodes(checkout: Checkout): Promise<Record<string, Facts>> {
  const codes: string[] = [];
  for (const program of await listPrograms(checkout)) {
    const bundle = await checkout.read(program);
    for (const [, called, built] of bundle.matchAll(RAISED_WARNING)) codes.push(called ?? built ?? '');
  }
  return { 'warning code': namesOnly(codes) };
}
