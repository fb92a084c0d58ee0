// npm run chaos: breaks a cluster during a payrun and during a bank file, and checks that the outcome is that of an undisturbed run.
import { Command } from 'commander';
import { webhooks } from '@wagewright/contracts';
import { TrialServers } from '@wagewright/trial-cluster';
import { SeededRandom, integerOption, PlainCompany, SampleCompany } from '@wagewright/workload';
import { ChaosCluster } from './chaos-cluster';
import { drawFaults, faults, paymentFaults, planFaults } from './faults';
import { FinishReceiver } from './finish-receiver';
import { playPaymentRound } from './payment-round';
import { MONTH, playRound } from './round';
import { judgeRound } from './verdict';

const TENANT_IDENTIFIER = 'Sample company';
const BATCHES = 40;

interface Options {
  readonly seed: number;
  readonly rounds: number;
  readonly employees: number;
  readonly faults?: number;
}

async function playRounds(cluster: ChaosCluster, options: Options): Promise<number> {
  const { client } = cluster;
  console.error(`Loading ${options.employees} employees...`);
  await SampleCompany.create(client, TENANT_IDENTIFIER, options.employees, MONTH);
  const company = await SampleCompany.find(client, TENANT_IDENTIFIER);
  const receiver = new FinishReceiver();
  const body = { name: 'Finish', action: 'PayrunJobFinish', receiverAddress: await receiver.listen() } as const;
  await client.call(webhooks.create, { tenantId: company.tenantId }, { body });

  const { outcome: expected } = await playRound(cluster, company, receiver, []);
  if (expected.status !== 'Complete' || expected.retroJobs === 0)
    throw new Error(`The undisturbed run went wrong: ${JSON.stringify(expected)}`);
  console.log(`Undisturbed: ${expected.results} results, ${expected.retroJobs} of them of retro jobs`);

  const payer = await PlainCompany.create(client, options.employees, 'nacha');
  const random = new SeededRandom(options.seed);
  let failed = 0;
  let month = 0;
  for (let round = 1; round <= options.rounds; round++) {
    const planned = planFaults(random, options.faults ?? random.between(1, 3));
    const start = performance.now();
    const verdict = await judgeRound(planned, expected, (next) => playRound(cluster, company, receiver, next));
    const { lateFaults, attempts } = verdict;
    const duringFiles = drawFaults(random, paymentFaults, planned.length);
    let { failure } = verdict;
    for (const fault of duringFiles) {
      const wrong = await playPaymentRound(cluster, payer, month++, fault);
      if (wrong !== null) failure = `${failure === null ? '' : `${failure}\n`}${fault.name}: ${wrong}`;
    }
    const files = `; during bank files: ${duringFiles.map(({ name }) => name).join(', ')}`;
    const seconds = Math.round((performance.now() - start) / 1000);
    const story = verdict.faults.map(({ name, atPercent }) => `${name} at ${atPercent}%`).join(', ');
    const late = lateFaults > 0 ? `; ${lateFaults} came after the job's end` : '';
    const repeats = attempts > 1 ? `; attempt ${attempts}` : '';
    console.log(
      `${failure === null ? 'PASS' : 'FAIL'}  Round ${round}, ${seconds} s: ${story}${late}${repeats}${files}`,
    );
    if (failure === null) continue;
    console.log(failure.replace(/^/gm, '      '));
    failed++;
  }
  return failed;
}

async function chaos(options: Options): Promise<void> {
  const servers = await TrialServers.start();
  const cluster = new ChaosCluster(servers);
  try {
    await cluster.start(Math.min(Math.ceil(options.employees / BATCHES), 500));
    const failed = await playRounds(cluster, options);
    console.log(`${options.rounds - failed} passed, ${failed} failed`);
    if (failed > 0) process.exitCode = 1;
  } finally {
    await cluster.stop();
    await servers.stop();
  }
}

await new Command('npm run chaos --')
  .option('--seed <number>', 'chooses the faults and their moments', integerOption(0, 2 ** 31 - 1), 1)
  .option('--rounds <count>', 'each runs the job once', integerOption(1, 10_000), 5)
  .option('--employees <count>', 'in the job', integerOption(500, 1_000_000), 5000)
  .option('--faults <count>', 'in each round; by default 1 to 3', integerOption(1, faults.length))
  .action(chaos)
  .parseAsync();
