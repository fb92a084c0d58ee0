import type { CaseRelationRuleScope } from '@wagewright/engine';
import { generatedPart } from '../composition';
import type { FunctionObject } from '../function-object';
import { sideMethods, sideProperties } from '../relation-side';

type Descriptor = PropertyDescriptor & ThisType<FunctionObject<CaseRelationRuleScope>>;

function sideMembers(side: 'source' | 'target', capitalized: string): PropertyDescriptorMap {
  const members: Record<string, Descriptor> = {};
  const ownName = (name: string): string => name.replace(/^side/, side).replace('Side', capitalized);
  for (const [name, read] of Object.entries(sideProperties)) {
    members[ownName(name)] = {
      get(): unknown {
        return read(this.scope.relation[side]);
      },
    };
  }
  for (const [name, method] of Object.entries(sideMethods)) {
    members[ownName(name)] = {
      value(...values: unknown[]): unknown {
        return Reflect.apply(method, null, [this.scope.relation[side], ...values]);
      },
    };
  }
  return members;
}

/** Reads the source and the target of a relation: `getSideValue` becomes `getSourceValue` and `getTargetValue`. */
export const RelationSides = generatedPart<CaseRelationRuleScope>({
  ...sideMembers('source', 'Source'),
  ...sideMembers('target', 'Target'),
});
