import type { CommonFields } from '@wagewright/contracts';
import type { Warning } from '@wagewright/engine';
import { isInForce, type PayrollDefinitions, type RegulationDefinitions } from './definitions';

const NAMED_IN_WARNING = 5;
const KINDS = ['regulation', 'case', 'case field', 'case relation', 'wage type', 'collector', 'lookup'] as const;
type Kind = (typeof KINDS)[number];

function warnOfLaterDefinitions(leftOut: readonly string[]): Warning[] {
  if (leftOut.length === 0) return [];
  const others = leftOut.length - NAMED_IN_WARNING;
  const names = leftOut.slice(0, NAMED_IN_WARNING).join(', ') + (others > 0 ? ` and ${others} more` : '');
  const cure = 'Use a later evaluation date, or import them with an earlier "created", if they should count.';
  return [
    {
      code: 'DefinedAfterEvaluationDate',
      message: `Left out because they were created after the evaluation date: ${names}. ${cure}`,
    },
  ];
}

/**
 * The definitions that a plan needs, as they count at its evaluation date, with a warning of those that were created
 * later. A payrun needs no case relations, and a case change needs no wage types or collectors.
 */
export function definitionsInForce({ regulations, payrun, evaluationDate }: PayrollDefinitions): {
  regulations: RegulationDefinitions[];
  warnings: Warning[];
} {
  const later: { kind: Kind; description: string }[] = [];
  function inForce<Item extends CommonFields>(kind: Kind, items: readonly Item[]): Item[] {
    for (const item of items.filter((own) => own.status === 'Active' && !isInForce(own, evaluationDate)))
      later.push({ kind, description: 'name' in item ? `${kind} ${String(item.name)}` : kind });
    return items.filter((item) => isInForce(item, evaluationDate));
  }

  const known = inForce('regulation', regulations).map((regulation) => ({
    ...regulation,
    cases: inForce('case', regulation.cases).map((item) => ({ ...item, fields: inForce('case field', item.fields) })),
    caseRelations: inForce('case relation', payrun ? [] : regulation.caseRelations),
    wageTypes: inForce('wage type', payrun ? regulation.wageTypes : []),
    collectors: inForce('collector', payrun ? regulation.collectors : []),
    lookups: inForce('lookup', regulation.lookups),
  }));
  later.sort((left, right) => KINDS.indexOf(left.kind) - KINDS.indexOf(right.kind));
  return { regulations: known, warnings: warnOfLaterDefinitions(later.map(({ description }) => description)) };
}
