import { accountsOf, DetailFault, Details, splitPay } from '@wagewright/banking';
import { isReleased } from '@wagewright/payroll';
import {
  fullNameOf,
  isMoney,
  type JobPay,
  localizedName,
  type PayItem,
  type Section,
  type Totals,
} from '@wagewright/payruns';
import { Decimal, type ValueType } from '@wagewright/values';
import type { Culture } from '../documents/cultures';
import type { Block, LayoutColumn, LayoutRow, Sheet } from '../documents/layout/layout';
import { type Correction, differenceOf, type Part } from './breakdown';
import type { Payslip, PayslipLine } from './payslip';
import { type Labels, labelsFor } from './payslip-labels';

const SHOWN_ACCOUNT_CHARACTERS = 4;

function tableOf(titles: readonly string[], firstWeight: number, rows: readonly LayoutRow[]): Block[] {
  const columns = titles.map((title, index): LayoutColumn => ({
    title,
    align: index === 0 ? 'left' : 'right',
    weight: index === 0 ? firstWeight : 1,
  }));
  return rows.length === 0 ? [] : [{ kind: 'table', columns, rows }];
}

function textBlocks(kind: 'text' | 'note' | 'heading', text: string | null): Block[] {
  return text ? [{ kind, text }] : [];
}

/** Lays one payslip out, in its reader's culture. */
export class PayslipSheet {
  private readonly labels: Labels;

  constructor(
    private readonly payslip: Payslip,
    private readonly pay: JobPay,
    private readonly culture: Culture,
  ) {
    this.labels = labelsFor(culture.language);
  }

  get title(): string {
    return `${this.labels.payslip} · ${this.culture.period(this.payslip.statement.result.period)}`;
  }

  sheet(): Sheet {
    const { labels, payslip, pay } = this;
    const { employee, net, currency, places, isRepeat } = payslip.statement;
    const unreleased = pay.job.forecast ? labels.forecast : labels.draft;
    const status = pay.isVoid ? labels.takenBack : isReleased(pay.job) ? null : unreleased;
    const highlight: Block = { kind: 'highlight', label: labels.net, value: this.culture.money(net, currency, places) };
    const unit = currency ? ` (${currency})` : '';
    const titlesOf = (first: string): string[] => [first, labels.thisPeriod, labels.yearToDate];
    const blocks = [
      ...this.head(),
      ...textBlocks('heading', status),
      ...(pay.items.areClassified ? [highlight] : []),
      ...textBlocks('note', pay.job.offCycle ? labels.offCycle : isRepeat ? labels.repeat : null),
      ...tableOf(titlesOf(labels.description + unit), 3.6, this.payRows()),
      ...payslip.otherCurrencies.flatMap((totals) => this.otherCurrencyTable(totals)),
      ...tableOf([labels.corrections, labels.before, labels.after, labels.difference], 3, this.correctionRows()),
      ...tableOf(titlesOf(labels.employerCost), 3.6, this.sectionRows('employerCost', 'employerCosts')),
      ...tableOf(titlesOf(labels.info), 3.6, this.sectionRows('info', null)),
    ];
    return { blocks, footer: `${fullNameOf(employee)} · ${this.title}` };
  }

  private head(): Block[] {
    const { labels, culture } = this;
    const { employee, details, result } = this.payslip.statement;
    const { employer, payDay } = this.pay;
    const facts: [string, string][] = [
      [labels.employeeNumber, employee.identifier],
      [labels.period, culture.days(result.period)],
      ...(payDay ? [[labels.payDay, culture.date(payDay)] as [string, string]] : []),
      [labels.division, localizedName(employer.divisionName, employer.divisionNameLocalizations, culture.name)],
      ...this.accountFacts(),
    ];
    const title: Block[] = [
      { kind: 'title', text: labels.payslip },
      { kind: 'text', text: culture.period(result.period) },
    ];
    const sender: Block[] = [
      { kind: 'strong', text: employer.name },
      ...textBlocks('note', new Details(employer.details ?? {}).text('employer.address')),
    ];
    const receiver: Block[] = [
      { kind: 'strong', text: fullNameOf(employee) },
      ...textBlocks('text', details.text('pay.address')),
    ];
    return [
      { kind: 'columns', columns: [title, sender] },
      { kind: 'columns', columns: [receiver, [{ kind: 'facts', facts }]] },
    ];
  }

  /** Each account by its last characters and, if the pay is split, with its part. */
  private accountFacts(): [string, string][] {
    const { details, net, places } = this.payslip.statement;
    try {
      const accounts = accountsOf(details);
      const parts = accounts.length > 1 && net.sign > 0 ? splitPay(net, accounts, places) : [];
      return accounts.flatMap(({ details: own }, index) => {
        const account = (own.text('bank.iban') ?? own.text('bank.accountNumber'))?.replace(/\s/g, '');
        const part = parts[index] ? `: ${this.money(parts[index])}` : '';
        return account ? [[this.labels.account, `•••• ${account.slice(-SHOWN_ACCOUNT_CHARACTERS)}${part}`]] : [];
      });
    } catch (error) {
      // The bank file names the fault.
      if (error instanceof DetailFault) return [];
      throw error;
    }
  }

  private payRows(): LayoutRow[] {
    const { labels } = this;
    const { statement, yearToDate, isOtherRounding } = this.payslip;
    if (!this.pay.items.areClassified) return [];
    const grouped = (title: string, rows: LayoutRow[]): LayoutRow[] =>
      rows.length === 0 ? [] : [{ role: 'group', cells: [title] }, ...rows];
    const hasOther = !statement.other.isZero() || !yearToDate.other.isZero();
    return [
      ...grouped(labels.earning, this.sectionRows('earning', 'earnings')),
      ...grouped(labels.deduction, this.sectionRows('deduction', 'deductions')),
      ...(hasOther
        ? [{ ...this.totalRow(isOtherRounding ? labels.rounding : labels.other, 'other'), role: 'plain' as const }]
        : []),
      this.totalRow(labels.net, 'net'),
    ];
  }

  private otherCurrencyTable(totals: Payslip['otherCurrencies'][number]): Block[] {
    const { labels, culture } = this;
    const rows = (['earnings', 'deductions', 'net'] as const).map((key): LayoutRow => ({
      role: 'plain',
      cells: [labels[key], '', culture.number(totals[key], totals.places)],
    }));
    return tableOf([`${labels.description} (${totals.currency ?? '?'})`, '', labels.yearToDate], 3.6, rows);
  }

  private sectionRows(section: Section, total: Exclude<keyof Totals, 'other' | 'net'> | null): LayoutRow[] {
    const rows = this.payslip.lines.filter((line) => line.section === section).flatMap((line) => this.lineRows(line));
    return total && rows.length > 0 ? [...rows, this.totalRow(this.labels[total], total)] : rows;
  }

  private totalRow(label: string, key: keyof Totals): LayoutRow {
    const { statement, yearToDate } = this.payslip;
    return { role: 'total', cells: [label, this.money(statement[key]), this.money(yearToDate[key])] };
  }

  private lineRows({ item, amount, yearToDate, parts, corrections }: PayslipLine): LayoutRow[] {
    const shown = (value: Decimal | null): string =>
      value ? this.figure(value, isMoney(item) ? 'Money' : item.valueType) : '';
    const correctionText = (correction: Correction): string =>
      `${this.correctionTitle(correction)} ${this.labels.change(this.money(correction.before), this.money(correction.after))}`;
    return [
      { role: 'plain', cells: [this.localizedName(item), shown(amount), shown(yearToDate)] },
      ...parts.map((part): LayoutRow => ({ role: 'detail', cells: [this.partText(part), shown(part.amount)] })),
      ...corrections.map((it): LayoutRow => ({ role: 'detail', cells: [correctionText(it), shown(differenceOf(it))] })),
    ];
  }

  private correctionRows(): LayoutRow[] {
    return this.payslip.otherCorrections.map((correction) => {
      const figures = [correction.before, correction.after, differenceOf(correction)];
      return {
        role: 'plain',
        cells: [this.correctionTitle(correction), ...figures.map((figure) => this.money(figure))],
      };
    });
  }

  private correctionTitle({ period, item }: Correction): string {
    return `${this.culture.period(period)}: ${this.localizedName(item)}`;
  }

  private partText({ period, source, values }: Part): string {
    const { culture } = this;
    const texts = values.map(
      ({ field, value }) =>
        `${localizedName(field.name, field.nameLocalizations, culture.name)} ${this.figure(value, field.valueType)}`,
    );
    return `${culture.days(period)}: ${source ?? texts.join(' · ')}`;
  }

  private localizedName({ name, localizations }: PayItem): string {
    return localizedName(name, localizations, this.culture.name);
  }

  private figure(value: Decimal, valueType: ValueType): string {
    if (valueType === 'Percent') return this.culture.percent(value);
    // A rate of money may have more places than a payment.
    const leastPlaces = valueType === 'Money' ? this.payslip.statement.places : 0;
    return this.culture.number(value, Math.max(value.normalized().scale, leastPlaces));
  }

  private money(amount: Decimal): string {
    return this.culture.number(amount, this.payslip.statement.places);
  }
}
