import { Controller } from '@nestjs/common';
import { type CaseFieldValue, type ChangeValue, payrollCases } from '@wagewright/contracts';
import { type Command, Handles } from '@wagewright/platform';
import type { Handled, Listed } from '@wagewright/resources';
import { TimeValuesService } from './time-values.service';

type Routes = typeof payrollCases;

@Controller()
export class TimeValuesController {
  constructor(private readonly timeValues: TimeValuesService) {}

  @Handles(payrollCases.listInForce)
  listInForce(command: Command<Routes['listInForce']>): Handled<Routes['listInForce']> {
    return this.timeValues.listInForce(command);
  }

  @Handles(payrollCases.listEntered)
  listEntered(command: Command<Routes['listEntered']>): Promise<CaseFieldValue[]> {
    return this.timeValues.listEntered(command);
  }

  @Handles(payrollCases.listSlices)
  listSlices(command: Command<Routes['listSlices']>): Promise<CaseFieldValue[]> {
    return this.timeValues.listSlices(command);
  }

  @Handles(payrollCases.listChangeValues)
  listChangeValues(command: Command<Routes['listChangeValues']>): Promise<Listed<ChangeValue>> {
    return this.timeValues.listChangeValues(command);
  }
}
