import { ServerUnavailableError, startNats, startRedis } from '@wagewright/local-servers';

/** Whether NATS and Redis can be had. In CI they must. */
export async function canRunCluster() {
  try {
    for (const start of [startNats, startRedis]) await (await start()).stop();
    return true;
  } catch (error) {
    if (!(error instanceof ServerUnavailableError) || process.env.CI) throw error;
    const banner = '!'.repeat(80);
    process.stderr.write(`\n${banner}\nTHE CLUSTER TESTS ARE SKIPPED: ${error.message}\n${banner}\n\n`);
    return false;
  }
}

/** The ways to run the platform that this machine can test. */
export async function platformModes() {
  return (await canRunCluster()) ? ['embedded', 'cluster'] : ['embedded'];
}
