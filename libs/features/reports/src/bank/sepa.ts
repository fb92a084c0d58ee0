import { Decimal } from '@wagewright/values';
import { escapedXml } from '../documents/formats/xml';
import { isSEPACountry, isValidBIC, isValidIBAN } from 'ibantools';
import type { Details } from '../pay/details';
import {
  type BankFileFormat,
  codeIn,
  DetailFault,
  type Order,
  reducedName,
  reducedText,
  type Transfer,
} from './bank-format';

const NAMESPACE = 'urn:iso:std:iso:20022:tech:xsd:pain.001.001.09';
const NAME_LENGTH = 70;
const REMITTANCE_LENGTH = 140;

interface Party {
  readonly name: string;
  readonly iban: string;
  readonly bic: string | null;
}

function partyOf(name: string, details: Details, prefix: string, nameDetail: string): Party {
  const iban = codeIn(details, `${prefix}.iban`);
  if (!isValidIBAN(iban)) throw new DetailFault(`${prefix}.iban is not a valid IBAN`);
  if (!isSEPACountry(iban.slice(0, 2))) throw new DetailFault(`${prefix}.iban is in a country outside SEPA`);
  const bic = details.text(`${prefix}.bic`) && codeIn(details, `${prefix}.bic`);
  if (bic && !isValidBIC(bic)) throw new DetailFault(`${prefix}.bic is not a valid BIC`);
  return { name: reducedName(name, nameDetail).slice(0, NAME_LENGTH).trim(), iban, bic };
}

/** `A/B` is an element B inside an element A. */
function element(path: string, text: string | number): string {
  return path.split('/').reduceRight((inner, name) => `<${name}>${inner}</${name}>`, escapedXml(String(text)));
}

function group(name: string, lines: readonly string[]): string[] {
  return [`<${name}>`, ...lines.map((line) => `  ${line}`), `</${name}>`];
}

function transferLines(
  { jobId, periodName }: Order<Party, Party>,
  { employeeId, identifier, payee, amount }: Transfer<Party>,
): string[] {
  return group('CdtTrfTxInf', [
    element('PmtId/EndToEndId', `WW-${jobId}-${employeeId}`),
    `<Amt><InstdAmt Ccy="EUR">${amount.toString()}</InstdAmt></Amt>`,
    ...(payee.bic ? [element('CdtrAgt/FinInstnId/BICFI', payee.bic)] : []),
    element('Cdtr/Nm', payee.name),
    element('CdtrAcct/Id/IBAN', payee.iban),
    element('Purp/Cd', 'SALA'),
    element('RmtInf/Ustrd', reducedText(`Pay ${periodName} ${identifier}`).slice(0, REMITTANCE_LENGTH)),
  ]);
}

/** One batch, which the payer's statement shows as one sum. */
function write(order: Order<Party, Party>): string {
  const { fileId, created, executionDate, payer, transfers } = order;
  const controls = [
    element('NbOfTxs', transfers.length),
    element('CtrlSum', Decimal.sum(transfers.map(({ amount }) => amount)).toString()),
  ];
  const header = group('GrpHdr', [
    element('MsgId', fileId),
    element('CreDtTm', created.toString().replace(/\.\d+/, '')),
    ...controls,
    element('InitgPty/Nm', payer.name),
  ]);
  const payment = group('PmtInf', [
    element('PmtInfId', fileId),
    element('PmtMtd', 'TRF'),
    element('BtchBookg', 'true'),
    ...controls,
    ...group('PmtTpInf', [element('SvcLvl/Cd', 'SEPA'), element('CtgyPurp/Cd', 'SALA')]),
    element('ReqdExctnDt/Dt', executionDate.toDateString()),
    element('Dbtr/Nm', payer.name),
    element('DbtrAcct/Id/IBAN', payer.iban),
    payer.bic ? element('DbtrAgt/FinInstnId/BICFI', payer.bic) : element('DbtrAgt/FinInstnId/Othr/Id', 'NOTPROVIDED'),
    element('ChrgBr', 'SLEV'),
    ...transfers.flatMap((transfer) => transferLines(order, transfer)),
  ]);
  const body = group('CstmrCdtTrfInitn', [...header, ...payment]).join('\n');
  return `<?xml version="1.0" encoding="UTF-8"?>\n<Document xmlns="${NAMESPACE}">\n${body}\n</Document>\n`;
}

/** SEPA credit transfers, as pain.001.001.09. */
export const sepa: BankFileFormat<Party, Party> = {
  currency: 'EUR',
  contentType: 'application/xml; charset=utf-8',
  extension: 'xml',
  largestAmount: Decimal.parse('999999999.99'),
  readPayer: (name, details) => partyOf(name, details, 'employer', 'employer.name'),
  readPayee: (name, details) => partyOf(name, details, 'bank', 'bank.accountHolder'),
  write,
};
