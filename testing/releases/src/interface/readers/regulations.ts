import { glob } from 'node:fs/promises';
import { parse } from 'yaml';
import type { Checkout } from '../checkout';
import { addFacts, type Facts } from '../public-interface';

interface Named {
  readonly name: string;
}

interface Regulation extends Named {
  readonly namespace?: string;
  readonly cases?: (Named & { caseType: string; fields?: (Named & { valueType: string; timeType?: string })[] })[];
  readonly wageTypes?: (Named & { wageTypeNumber: number })[];
  readonly collectors?: Named[];
  readonly lookups?: Named[];
}

interface Exchange {
  readonly tenants: { identifier: string; regulations?: Regulation[] }[];
}

/** The names that a company's own layers, files and reports refer to. */
export async function readRegulations(checkout: Checkout): Promise<Record<string, Facts>> {
  const regulations: Facts = {};
  const cases: Facts = {};
  const fields: Facts = {};
  const wageTypes: Facts = {};
  const collectors: Facts = {};
  const lookups: Facts = {};
  for await (const file of glob('regulations/*/regulation.yaml', { cwd: checkout.root })) {
    const { tenants } = parse(await checkout.read(file), { merge: true }) as Exchange;
    for (const { identifier, regulations: shipped = [] } of tenants) {
      for (const regulation of shipped) {
        const named = ({ name }: Named): string => `${name} of ${regulation.name}`;
        const places = [`file ${file.replaceAll('\\', '/')}`, `tenant ${identifier}`];
        addFacts(regulations, regulation.name, ...places, `namespace ${regulation.namespace}`);
        for (const each of regulation.cases ?? []) {
          addFacts(cases, named(each), each.caseType);
          for (const field of each.fields ?? [])
            addFacts(fields, named(field), `in the case ${each.name}`, field.valueType, field.timeType ?? 'Timeless');
        }
        for (const each of regulation.wageTypes ?? [])
          addFacts(wageTypes, named(each), `number ${each.wageTypeNumber}`);
        for (const each of regulation.collectors ?? []) addFacts(collectors, named(each));
        for (const each of regulation.lookups ?? []) addFacts(lookups, named(each));
      }
    }
  }
  return {
    regulation: regulations,
    case: cases,
    'case field': fields,
    'wage type': wageTypes,
    collector: collectors,
    lookup: lookups,
  };
}
