import type { RuleScope } from '@wagewright/engine';
import type { Instant, ValueContent } from '@wagewright/values';
import type { TypeArgument } from '../../dotnet';
import { CaseObject, listObjectFields } from '../../scripts/case-objects';
import { createPlain } from '../../scripts/reflection';
import type { CasePayrollValue } from '../../values/case-payroll-value';
import { functionPart } from '../composition';
import type { CaseValues } from './case-values';

/** A new object. A field without a value leaves its property as the class has set it. */
function filledCaseObject(type: TypeArgument, isRecursive: boolean, read: (name: string) => ValueContent): unknown {
  const object = createPlain(type);
  for (const field of listObjectFields(type, isRecursive, true)) {
    const content = read(field.name);
    if (content !== null) field.write(object, content);
  }
  return object;
}

type Needs = Pick<CaseValues, 'getCaseValues' | 'getPeriodRawCaseValues' | 'getRawCaseValue'>;

/** Reads case values into the objects of a script. */
export class CaseObjects extends functionPart<RuleScope, Needs>() {
  getCaseObjectValues(type: TypeArgument, recursive: boolean, writeable: boolean): CasePayrollValue[] {
    return this.getCaseValues(CaseObject.getCaseFieldNames(type, recursive, writeable)).values;
  }

  getCaseObject(type: TypeArgument, caseValues: readonly CasePayrollValue[], moment: Instant): unknown {
    return filledCaseObject(type, true, (name) => {
      const values = caseValues.find(({ caseFieldName }) => caseFieldName === name);
      return values?.reading.slices.find(({ period }) => period.contains(moment))?.value ?? null;
    });
  }

  getRawCaseObject(type: TypeArgument, valueDate: Instant, recursive: boolean): unknown {
    return filledCaseObject(type, recursive, (name) => this.getRawCaseValue(name, valueDate)?.value.value ?? null);
  }

  getPeriodRawCaseObjects(type: TypeArgument, moments: readonly Instant[], recursive: boolean): unknown[] {
    const names = CaseObject.getCaseFieldNames(type, recursive, true);
    const entries = new Map(names.map((name) => [name, this.getPeriodRawCaseValues(name)]));
    return moments.map((moment) =>
      filledCaseObject(
        type,
        recursive,
        (name) => entries.get(name)?.find(({ created }) => created.equals(moment))?.value.value ?? null,
      ),
    );
  }
}
