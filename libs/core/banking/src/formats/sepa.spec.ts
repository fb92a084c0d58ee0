import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { XmlDocument, XsdValidator } from 'libxml2-wasm';
import SEPA from 'sepa';
import { orderOf } from '../test-support/orders';
import { readFirstReleaseFile } from './first-release-files';
import { sepa } from './sepa';

const payer = { name: 'Sample Company', iban: 'DE02000000000000001000', bic: 'SMPLDEM0XXX' };
const payee = { name: 'Sample Employee', iban: 'DE89370400440532013000', bic: 'SMPLDEM1XXX' };
const EMPLOYER = { 'employer.iban': payer.iban, 'employer.bic': payer.bic };
const ACCOUNT = { 'bank.iban': payee.iban, 'bank.bic': payee.bic };
const ADDRESS = {
  'employer.street': 'Musterstraße 1',
  'employer.postcode': '01067',
  'employer.town': 'Sample <Town>',
  'employer.country': 'de',
};
const SWISS = { 'bank.iban': 'CH9300762011623852957' };
const fileOf = (...parts) => sepa.write(orderOf(sepa, ...parts));

/** Each element without children, in the order of the file. */
function leavesOf(xml) {
  const document = XmlDocument.fromString(xml);
  const pathOf = (element) => (element ? `${pathOf(element.parent)}/${element.name}` : '');
  const leaves = document.find('//*[not(*)]').map((leaf) => `${leaf.namespaceUri}${pathOf(leaf)}=${leaf.content}`);
  document.dispose();
  return leaves;
}

function writtenByPackage(cents) {
  const document = new SEPA.Document('pain.001.001.09');
  Object.assign(document.grpHdr, { id: 'A', created: new Date(0), initiatorName: payer.name });
  const payment = Object.assign(document.createPaymentInfo(), {
    requestedExecutionDate: new Date('2026-01-30T12:00:00Z'),
    debtorName: payer.name,
    debtorIBAN: payer.iban,
    debtorBIC: payer.bic,
    batchBooking: true,
  });
  document.addPaymentInfo(payment);
  for (const [index, units] of cents.entries()) {
    const transfer = Object.assign(payment.createTransaction(), {
      creditorName: payee.name,
      creditorIBAN: payee.iban,
      creditorBIC: payee.bic,
      amount: units / 100,

      remittanceInfo: 'Pay 2026-01 A',
      end2endId: `WW-1-${index}`,
    });
    payment.addTransaction(transfer);
  }
  return document.toString();
}

it('writes the elements, in the order and with the sums, that another implementation of the format writes', () => {
  // Each makes up its own ids and time of creation, and the package has no purposes in their right places.
  const shared = (leaves) => leaves.filter((leaf) => !/\/(PmtInfId|InstrId|CreDtTm|(Ctgy)?Purp\/Cd)=/.test(leaf));
  const property = fc.property(fc.array(fc.integer({ min: 1, max: 99_999_999 }), { minLength: 1 }), (cents) => {
    const order = orderOf(sepa, EMPLOYER, ACCOUNT, cents, { fileId: 'A' });
    expect(shared(leavesOf(sepa.write(order)))).toEqual(shared(leavesOf(writtenByPackage(cents))));
  });
  fc.assert(property, { seed: 20_263, numRuns: 20 });
});

it("needs the payer's address for a bank outside the EEA, and says if the BIC is missing", () => {
  expect(() => fileOf(EMPLOYER, SWISS, [1])).toThrow('employer.town and employer.country');
  expect(() => fileOf({ 'employer.iban': SWISS['bank.iban'] }, ACCOUNT, [1])).toThrow('employer.town');
  const order = orderOf(sepa, { ...EMPLOYER, ...ADDRESS }, SWISS, [1]);
  expect(order.transfers[0].payee.notice).toContain('bank.bic');
  expect(sepa.write(order)).toContain(
    '<PstlAdr><StrtNm>Musterstrasse 1</StrtNm><PstCd>01067</PstCd><TwnNm>Sample Town</TwnNm><Ctry>DE</Ctry></PstlAdr></Dbtr>',
  );
});

it.each([
  'AL47212110090000000235698741',
  'MD24AG000225100013104168',
  'ME25505000012345678951',
  'MK07250120000058984',
  'RS35260005601001611379',
])('pays %s, whose country has joined SEPA', (iban) => {
  const text = fileOf({ ...EMPLOYER, ...ADDRESS }, { 'bank.iban': iban }, [705]);
  expect(readFirstReleaseFile('sepa', text).transfers.map(({ account, amount }) => `${account} ${amount}`)).toEqual([
    `${iban} 7.05`,
  ]);
});

it('refuses an account outside SEPA', () => {
  expect(() => fileOf(EMPLOYER, { 'bank.iban': 'SA0380000000608010167519' }, [1])).toThrow('outside SEPA');
});

// The schema belongs to ISO, and is not part of this repository.
const { FORMATS_DIR } = process.env;
if (!FORMATS_DIR)
  console.warn('FORMATS_DIR is not set, so the validation of SEPA files against their schema is SKIPPED.');

(FORMATS_DIR ? it : it.skip)('writes files that the ISO schema accepts, whatever the names are', () => {
  const validator = XsdValidator.fromDoc(
    XmlDocument.fromBuffer(readFileSync(path.join(FORMATS_DIR, 'pain.001.001.09.xsd'))),
  );
  const validate = (text) => validator.validate(XmlDocument.fromString(text));
  const choices = fc.record({
    cents: fc.array(fc.integer({ min: 1, max: 99_999_999_999 }), { minLength: 1, maxLength: 5 }),
    name: fc.string({ maxLength: 128, size: 'max' }).map((text) => `A${text}`),
    employer: fc.constantFrom(
      { ...EMPLOYER, ...ADDRESS },
      { ...ADDRESS, 'employer.iban': payer.iban, 'employer.street': null },
    ),
    account: fc.constantFrom(ACCOUNT, SWISS, { ...SWISS, 'bank.bic': 'E097DEFFXXX' }),
  });
  const property = fc.property(choices, ({ cents, name, employer, account }) => {
    expect(() => validate(fileOf(employer, account, cents, { name, periodName: name }))).not.toThrow();
  });
  fc.assert(property, { seed: 9, numRuns: 60 });
  expect(() => validate(fileOf(EMPLOYER, ACCOUNT, [1]).replace('<PmtMtd>TRF</PmtMtd>', ''))).toThrow('PmtMtd');
});
