import { caseFields, type CaseRelation, caseRelations, cases, type Problem } from '@wagewright/contracts';
import { RULE_FAULT_STATUS } from '@wagewright/payroll';
import { Store } from '@wagewright/resources';
import { caseRelationSlots, caseSlots, places } from '@wagewright/rule-compiler';
import { namespaceOf, openRegulation } from './regulation-context';

export const caseStore = new Store(cases, {
  async prepareWrite(context) {
    const { regulation, namespace, compilation } = await openRegulation(context);
    return {
      normalise: (definition) => namespace.case(definition),
      check: (definition) => compilation.checkRules(definition, caseSlots, places.case(definition), regulation),
      status: RULE_FAULT_STATUS,
    };
  },
});

export const caseFieldStore = new Store(caseFields, {
  async prepareWrite(context) {
    const namespace = await namespaceOf(context);
    return { normalise: (field) => namespace.caseField(field) };
  },
});

function checkEnds({ sourceCaseName, targetCaseName }: CaseRelation): Problem[] {
  return sourceCaseName === targetCaseName
    ? [{ path: ['targetCaseName'], message: 'A case cannot be related to itself' }]
    : [];
}

export const caseRelationStore = new Store(caseRelations, {
  async prepareWrite(context) {
    const { regulation, namespace, compilation } = await openRegulation(context);
    return {
      normalise: (relation) => namespace.caseRelation(relation),
      check: (relation) => [
        ...checkEnds(relation),
        ...compilation.checkRules(relation, caseRelationSlots, places.caseRelation(relation), regulation),
      ],
      status: RULE_FAULT_STATUS,
    };
  },
});
