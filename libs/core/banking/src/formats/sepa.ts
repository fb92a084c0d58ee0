import { Decimal } from '@wagewright/values';
import { bicIn, ibanIn, isInEea, isInSepa } from '../accounts/iban';
import { DetailFault, type Details } from '../details';
import { type BankFileFormat, type Order, type Payee, totalOf, type Transfer } from './bank-format';
import { reducedName, reducedText } from './bank-text';

const NAMESPACE = 'urn:iso:std:iso:20022:tech:xsd:pain.001.001.09';
const NAME_LENGTH = 70;
const REMITTANCE_LENGTH = 140;
/** The elements of a structured address in the schema's order, each with its detail and its length. */
const ADDRESS_PARTS = [
  ['StrtNm', 'employer.street', 70],
  ['PstCd', 'employer.postcode', 16],
  ['TwnNm', 'employer.town', 35],
] as const;
const ADDRESS_NEEDED = "a bank outside the EEA needs the employer's address in employer.town and employer.country";

interface Party extends Payee {
  readonly name: string;
  readonly bic: string | null;
}

interface Debtor extends Party {
  /** As elements. Empty without a town. */
  readonly address: readonly string[];
}

/** `A/B` is an element B inside an element A. No text needs escaping, since SEPA's characters hold no markup. */
function element(path: string, text: string | number): string {
  return path.split('/').reduceRight((inner, name) => `<${name}>${inner}</${name}>`, String(text));
}

function group(name: string, lines: readonly string[]): string[] {
  return [`<${name}>`, ...lines.map((line) => `  ${line}`), `</${name}>`];
}

function partyOf(name: string, details: Details, owner: string, nameDetail: string): Party {
  const account = ibanIn(details, `${owner}.iban`);
  if (!isInSepa(account)) throw new DetailFault(`${owner}.iban is in a country outside SEPA`);
  const bic = bicIn(details, `${owner}.bic`);
  return { name: reducedName(name, nameDetail).slice(0, NAME_LENGTH).trim(), account, bic };
}

function addressIn(details: Details): string[] {
  if (!reducedText(details.text('employer.town') ?? '')) return [];
  const country = details.code('employer.country');
  if (!/^[A-Z]{2}$/.test(country)) throw new DetailFault('employer.country must be a code of two letters, such as DE');
  const parts = ADDRESS_PARTS.flatMap(([name, detail, length]) => {
    const text = reducedText(details.text(detail) ?? '')
      .slice(0, length)
      .trim();
    return text ? element(name, text) : [];
  });
  return [...parts, element('Ctry', country)];
}

function readPayer(name: string, details: Details): Debtor {
  const payer = { ...partyOf(name, details, 'employer', 'employer.name'), address: addressIn(details) };
  if (!isInEea(payer.account) && payer.address.length === 0) throw new DetailFault(ADDRESS_NEEDED);
  return payer;
}

function readPayee(name: string, details: Details, payer: Debtor): Party {
  const payee = partyOf(name, details, 'bank', 'bank.accountHolder');
  if (isInEea(payee.account)) return payee;
  if (payer.address.length === 0) throw new DetailFault(ADDRESS_NEEDED);
  const notice = 'The account is outside the EEA and has no bank.bic, which some banks ask for';
  return payee.bic ? payee : { ...payee, notice };
}

function transferOf({ jobId, periodName }: Order<Debtor, Party>, transfer: Transfer<Party>): string {
  const { employeeId, identifier, position, payee, amount } = transfer;
  return group('CdtTrfTxInf', [
    element('PmtId/EndToEndId', `WW-${jobId}-${employeeId}${position > 0 ? `-${position + 1}` : ''}`),
    `<Amt><InstdAmt Ccy="EUR">${amount.toString()}</InstdAmt></Amt>`,
    ...(payee.bic ? [element('CdtrAgt/FinInstnId/BICFI', payee.bic)] : []),
    element('Cdtr/Nm', payee.name),
    element('CdtrAcct/Id/IBAN', payee.account),
    element('Purp/Cd', 'SALA'),
    element('RmtInf/Ustrd', reducedText(`Pay ${periodName} ${identifier}`).slice(0, REMITTANCE_LENGTH)),
  ]).join('\n    ');
}

/** One batch, which the payer's statement shows as one sum. */
function write(order: Order<Debtor, Party>): string {
  const { fileId, created, executionDate, payer, transfers } = order;
  const controls = [element('NbOfTxs', transfers.length), element('CtrlSum', totalOf(transfers).toString())];
  const header = group('GrpHdr', [
    element('MsgId', fileId),
    element('CreDtTm', created.toString().replace(/\.\d+/, '')),
    ...controls,
    element('InitgPty/Nm', payer.name),
  ]);
  const address = payer.address.length > 0 ? element('PstlAdr', payer.address.join('')) : '';
  const payment = group('PmtInf', [
    element('PmtInfId', fileId),
    element('PmtMtd', 'TRF'),
    element('BtchBookg', 'true'),
    ...controls,
    ...group('PmtTpInf', [element('SvcLvl/Cd', 'SEPA'), element('CtgyPurp/Cd', 'SALA')]),
    element('ReqdExctnDt/Dt', executionDate.toDateString()),
    element('Dbtr', element('Nm', payer.name) + address),
    element('DbtrAcct/Id/IBAN', payer.account),
    payer.bic ? element('DbtrAgt/FinInstnId/BICFI', payer.bic) : element('DbtrAgt/FinInstnId/Othr/Id', 'NOTPROVIDED'),
    element('ChrgBr', 'SLEV'),
    ...transfers.map((transfer) => transferOf(order, transfer)),
  ]);
  const body = group('CstmrCdtTrfInitn', [...header, ...payment]);
  // One join, since a large file should be in memory as few times as possible.
  return ['<?xml version="1.0" encoding="UTF-8"?>', `<Document xmlns="${NAMESPACE}">`, ...body, '</Document>', ''].join(
    '\n',
  );
}

/** SEPA credit transfers, as pain.001.001.09. */
export const sepa: BankFileFormat<Debtor, Party> = {
  currency: 'EUR',
  contentType: 'application/xml; charset=utf-8',
  extension: 'xml',
  largestAmount: Decimal.parse('999999999.99'),
  clearing: { bankingDays: 'TARGET', leadDays: 0, timeZone: 'Europe/Berlin' },
  readPayer,
  readPayee,
  write,
};
