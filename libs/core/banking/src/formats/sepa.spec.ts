import { Decimal, instant } from '@wagewright/values';
import fc from 'fast-check';
import { XmlDocument } from 'libxml2-wasm';
import SEPA from 'sepa';
import { sepa } from './sepa';

const payer = { name: 'Sample Company', iban: 'DE02000000000000001000', bic: 'SMPLDEM0XXX' };
const payee = { name: 'Sample Employee', iban: 'DE89370400440532013000', bic: 'SMPLDEM1XXX' };
const executionDate = instant('2026-01-30');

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
    const transfers = cents.map((units, employeeId) => ({
      employeeId,
      identifier: 'A',
      payee,
      amount: Decimal.fromScaled(units, 2),
    }));
    const order = {
      fileId: 'A',
      jobId: 1,
      periodName: '2026-01',
      created: executionDate,
      numberOfDay: 1,
      executionDate,
      payer,
      transfers,
    };
    expect(shared(leavesOf(sepa.write(order)))).toEqual(shared(leavesOf(writtenByPackage(cents))));
  });
  fc.assert(property, { seed: 20_263, numRuns: 20 });
});
