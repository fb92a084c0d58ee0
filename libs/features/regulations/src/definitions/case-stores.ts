import { caseFields, type CaseRelation, caseRelations, cases, type Problem } from '@wagewright/contracts';
import { Store } from '@wagewright/resources';
import { caseRelationSlots, caseSlots, places } from '@wagewright/rule-compiler';
import { namespaceOf, openRegulation, RULE_FAULT_STATUS } from './regulation-context';

export const caseStore = new Store(cases, {
  async open(context) {
    const { regulation, namespace, compilation } = await openRegulation(context);
    return {
      normalise: (definition) => ({
        ...namespace.clustered(definition),
        baseCase: definition.baseCase && namespace.name(definition.baseCase),
        baseCaseFields: definition.baseCaseFields.map((field) => namespace.named(field)),
      }),
      check: (definition) => compilation.checkRules(definition, caseSlots, places.case(definition), regulation),
      status: RULE_FAULT_STATUS,
    };
  },
});

export const caseFieldStore = new Store(caseFields, {
  async open(context) {
    const namespace = await namespaceOf(context);
    return {
      normalise: ({ lookupSettings, ...field }) => ({
        ...namespace.clustered(field),
        lookupSettings: lookupSettings && { ...lookupSettings, lookupName: namespace.name(lookupSettings.lookupName) },
      }),
    };
  },
});

function checkEnds({ sourceCaseName, targetCaseName }: CaseRelation): Problem[] {
  return sourceCaseName === targetCaseName
    ? [{ path: ['targetCaseName'], message: 'A case cannot be related to itself' }]
    : [];
}

export const caseRelationStore = new Store(caseRelations, {
  async open(context) {
    const { regulation, namespace, compilation } = await openRegulation(context);
    return {
      normalise: (relation) => ({
        ...relation,
        sourceCaseName: namespace.name(relation.sourceCaseName),
        targetCaseName: namespace.name(relation.targetCaseName),
        clusters: namespace.references(relation.clusters),
      }),
      check: (relation) => [
        ...checkEnds(relation),
        ...compilation.checkRules(relation, caseRelationSlots, places.caseRelation(relation), regulation),
      ],
      status: RULE_FAULT_STATUS,
    };
  },
});
