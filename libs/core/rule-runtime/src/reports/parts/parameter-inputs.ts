import type { ReportRuleScope } from '@wagewright/engine';
import { parseJson } from '@wagewright/values';
import { functionPart } from '../../functions/composition';
import type { Messages } from '../../functions/parts/messages';
import { fromJson, toJson } from '../../values/plain-values';
import { cellText } from '../cells';
import type { DataRow } from '../data-row';
import { DataTable } from '../data-table';
import type { Arguments } from '../query-arguments';
import type { CurrentReport } from './current-report';
import type { NamedQueries } from './named-queries';
import type { ReportParameters } from './report-parameters';

type RowSelector = (row: DataRow) => unknown;
type ListSelector = (ids: unknown[]) => unknown;

type Needs = Pick<
  ReportParameters,
  'getParameter' | 'getParameterAttribute' | 'setParameter' | 'setParameterAttribute' | 'setParameterReadOnly'
> &
  Pick<NamedQueries, 'executeQuery' | 'idWhere'> &
  Pick<Messages, 'log'> &
  Pick<CurrentReport, 'toReportMessage'>;

/** Fills and resolves parameters from the results of queries. */
export class ParameterInputs extends functionPart<ReportRuleScope, Needs>() {
  resolveIdentifierParameter(methodName: string, parameterName: string): number | null {
    return this.resolveId(methodName, parameterName, 'Identifier');
  }

  resolveNameParameter(methodName: string, parameterName: string): number | null {
    return this.resolveId(methodName, parameterName, 'Name');
  }

  resolveParameterUserId(): number | null {
    return this.resolveIdentifierParameter('QueryUsers', 'UserId');
  }

  resolveParameterEmployeeId(): number | null {
    return this.resolveIdentifierParameter('QueryEmployees', 'EmployeeId');
  }

  resolveParameterRegulationId(): number | null {
    return this.resolveNameParameter('QueryRegulations', 'RegulationId');
  }

  resolveParameterPayrollId(): number | null {
    return this.resolveNameParameter('QueryPayrolls', 'PayrollId');
  }

  resolveParameterPayrunId(): number | null {
    return this.resolveNameParameter('QueryPayruns', 'PayrunId');
  }

  buildInputList(
    table: DataTable,
    parameter: string,
    idOf: RowSelector,
    textOf: RowSelector | null,
    choose: ListSelector | null,
  ): unknown[] {
    const rows = table.liveRows;
    if (rows.length === 0) return [];
    const listed = cellText(this.getParameterAttribute(parameter, 'input.listValues'));
    if (listed) return fromJson(parseJson(listed)) as unknown[];

    const ids = rows.map((row) => idOf(row));
    if (ids.length === 1) {
      this.setParameter(parameter, ids[0]);
      this.setParameterReadOnly(parameter, true);
      return ids;
    }
    const texts = rows.map((row) => cellText((textOf ?? idOf)(row)));
    this.setParameterAttribute(parameter, 'input.list', JSON.stringify(texts));
    this.setParameterAttribute(parameter, 'input.listValues', JSON.stringify(toJson(ids)));
    const chosen = choose?.(ids) ?? null;
    if (chosen !== null) {
      this.setParameter(parameter, chosen);
      this.setParameterAttribute(parameter, 'input.listSelection', chosen);
    }
    return ids;
  }

  executeInputListQuery(
    methodName: string,
    values: Arguments,
    parameter: string,
    idOf: RowSelector,
    textOf: RowSelector | null,
    choose: ListSelector | null,
  ): unknown[] {
    return this.buildInputList(this.executeQuery(methodName, values), parameter, idOf, textOf, choose);
  }

  private resolveId(methodName: string, parameterName: string, field: string): number | null {
    const text = this.getParameter(parameterName)?.trim() ?? '';
    const id = /^\d*$/.test(text) ? Number(text) : this.idWhere(methodName, field, text);
    if (!id) this.log('Warning', this.toReportMessage(`The parameter ${parameterName} names nothing`));
    return id || null;
  }
}
