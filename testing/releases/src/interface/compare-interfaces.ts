import { compareFacts } from './compare-facts';
import { SchemaComparison } from './compare-schemas';
import type { PublicInterface } from './public-interface';

function compareCalls(released: PublicInterface, current: PublicInterface): string[] {
  const requests = new SchemaComparison(released.schemas, current.schemas, 'request');
  const answers = new SchemaComparison(released.schemas, current.schemas, 'answer');
  return Object.entries(released.calls).flatMap(([name, before]) => {
    const after = current.calls[name];
    if (!after) return [`The ${name} is gone`];
    return [
      ...requests.breaks(before.request, after.request, `In the ${name}, request`),
      ...Object.entries(before.answers).flatMap(([status, answer]) => {
        const currentAnswer = after.answers[status];
        return currentAnswer
          ? answers.breaks(answer, currentAnswer, `In the ${name}, answer`)
          : [`The ${name} no longer answers ${status}`];
      }),
    ];
  });
}

/** A sentence for each thing that is gone or narrowed since a release. Additions give none. */
export function findBreaks(released: PublicInterface, current: PublicInterface): string[] {
  const facts = Object.entries(released.facts).flatMap(([kind, before]) =>
    compareFacts(kind, before, current.facts[kind] ?? {}),
  );
  return [...new Set([...compareCalls(released, current), ...facts])];
}
