import { allocate, placesOf } from '@wagewright/banking';
import { ApiError } from '@wagewright/contracts';
import { compareNames } from '@wagewright/engine';
import {
  describeItem,
  isRounding,
  type JobPay,
  localizedName,
  type PayItem,
  type Statement,
} from '@wagewright/payruns';
import { Decimal, isJsonObject, type Json } from '@wagewright/values';
import type { ReportData, Row } from '../documents/tables';
import { columnsOf, jobReport } from './tables';

const UNASSIGNED = 'Unassigned';
const WHOLES = [Decimal.one, Decimal.fromInteger(100)];

interface CostCentre {
  readonly name: string | null;
  readonly share: Decimal;
}

interface Posting {
  readonly currency: string | null;
  readonly account: string;
  readonly costCentre: string | null;
  readonly descriptions: Set<string>;
  /** Debits less credits. */
  balance: Decimal;
}

const NO_COST_CENTRE: readonly CostCentre[] = [{ name: null, share: Decimal.one }];

/** One name, or names with their shares. Null if the shares are not parts of 1 or of 100. */
function costCentresOf(detail: Json): readonly CostCentre[] | null {
  if (detail === null) return NO_COST_CENTRE;
  if (typeof detail === 'string' || detail instanceof Decimal) return [{ name: detail.toString(), share: Decimal.one }];
  if (!isJsonObject(detail)) return null;
  const centres: CostCentre[] = [];
  // By name, so that the odd cent goes to the same one on every run.
  for (const name of Object.keys(detail).sort(compareNames)) {
    const share = Decimal.tryParse(String(detail[name]));
    if (!share || share.isNegative()) return null;
    centres.push({ name, share });
  }
  const whole = Decimal.sum(centres.map(({ share }) => share));
  return WHOLES.some((candidate) => candidate.equals(whole)) ? centres : null;
}

/** Costs are debited by cost centre. What is owed to employees and others is credited. */
class Ledger {
  private readonly postings = new Map<string, Posting>();

  constructor(
    private readonly pay: JobPay,
    private readonly culture: string,
  ) {}

  add(statement: Statement): void {
    const { amounts, details, employee, other, net, places } = statement;
    const { items, notices } = this.pay;
    const given = costCentresOf(details.get('pay.costCentres'));
    if (!given)
      notices.add(
        'The shares in pay.costCentres do not add up to 1 or 100, so these costs have no cost centre',
        employee,
      );
    const debit = (account: string, text: string, amount: Decimal): void => {
      const centres = given ?? NO_COST_CENTRE;
      const parts = allocate(
        amount,
        centres.map(({ share }) => share),
        places,
      );
      for (const [index, part] of parts.entries())
        this.post(statement, account, centres[index]?.name ?? null, text, part);
    };
    const credit = (account: string, text: string, amount: Decimal): void =>
      this.post(statement, account, null, text, amount.negated());

    for (const [item, amount] of amounts) {
      const { section } = item;
      if (section === null || section === 'info' || amount.isZero()) continue;
      const text = localizedName(item.name, item.localizations, this.culture);
      const isCost = section === 'earning' || section === 'employerCost';
      (isCost ? debit : credit)(this.accountOf(item, 'account'), text, amount);
      if (section === 'employerCost') credit(this.accountOf(item, 'offsetAccount'), text, amount);
    }
    if (!items.net) credit(UNASSIGNED, 'Net pay', net);
    if (other.isZero()) return;
    if (isRounding(other, amounts, places))
      debit(details.text('employer.roundingAccount') ?? 'Rounding', 'Rounding', other);
    else debit(UNASSIGNED, 'Not itemised', other);
  }

  /** The reversing entry has the same amounts on the other sides. */
  rows(isReversal: boolean): Row[] {
    const date = this.pay.job.periodEnd.startOfDay().toString();
    const postings = [...this.postings.values()]
      .filter(({ balance }) => !balance.isZero())
      .sort(
        (left, right) =>
          compareNames(left.account, right.account) || compareNames(left.costCentre ?? '', right.costCentre ?? ''),
      );
    return [...Map.groupBy(postings, ({ currency }) => currency)].flatMap(([currency, own]) => {
      const sideOf = (sign: number): Decimal =>
        Decimal.sum(own.filter(({ balance }) => balance.sign === sign).map(({ balance }) => balance.abs())).withScale(
          placesOf(currency),
        );
      const [debits, credits] = [sideOf(1), sideOf(-1)];
      if (!debits.equals(credits)) throw new Error('The ledger journal does not balance');
      const lines = own.map(({ account, costCentre, descriptions, balance }) => {
        const amount = balance.abs().toString();
        const sides = balance.isNegative() !== isReversal ? [null, amount] : [amount, null];
        return [account, costCentre, [...descriptions].sort(compareNames).join(', '), date, currency, ...sides];
      });
      return [...lines, [null, null, 'Total', null, currency, debits.toString(), credits.toString()]];
    });
  }

  private accountOf(item: PayItem, attribute: 'account' | 'offsetAccount'): string {
    const account = item[attribute];
    if (account === null)
      this.pay.notices.add(
        `The ${describeItem(item)} has no attribute report.${attribute}, and is posted to ${UNASSIGNED}`,
      );
    return account ?? UNASSIGNED;
  }

  private post(
    { currency }: Statement,
    account: string,
    costCentre: string | null,
    text: string,
    amount: Decimal,
  ): void {
    const key = JSON.stringify([currency, account, costCentre]);
    const posting = this.postings.get(key) ?? {
      currency,
      account,
      costCentre,
      descriptions: new Set<string>(),
      balance: Decimal.zero,
    };
    this.postings.set(key, posting);
    posting.descriptions.add(text);
    posting.balance = posting.balance.plus(amount);
  }
}

export async function ledgerJournalOf(pay: JobPay, culture: string): Promise<ReportData> {
  // A job without results has no figures to classify, and its journal is empty.
  const hasFigures = pay.items.all.length > 0;
  if (hasFigures && !pay.items.areClassified)
    throw new ApiError(422, 'Nothing can be posted, since no wage type or collector has the attribute report.section');
  if (hasFigures && !pay.items.net)
    pay.notices.add(`No wage type or collector has the report.section net, so the net pay is posted to ${UNASSIGNED}`);
  const ledger = new Ledger(pay, culture);
  for await (const statements of pay.statements(await pay.employeeIds()))
    for (const statement of statements) ledger.add(statement);
  const columns = [
    ...columnsOf('text', 'Account', 'CostCentre', 'Description'),
    ...columnsOf('date', 'Date'),
    ...columnsOf('text', 'Currency'),
    ...columnsOf('decimal', 'Debit', 'Credit'),
  ];
  const tables = (pay.isVoid ? ['Journal', 'Reversal'] : ['Journal']).map((name) => ({
    name,
    columns,
    hasTotals: true,
    pages: () => [ledger.rows(name === 'Reversal')],
  }));
  if (pay.isVoid)
    pay.notices.add('If its journal has been posted, post the table Reversal, which has the sides swapped');
  return jobReport(pay, 'LedgerJournal', 'General-ledger journal', culture, tables);
}
