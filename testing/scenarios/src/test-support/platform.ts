/** Jest's configuration says whether the scenarios run in memory or against a real platform over HTTP. */
export const isOverHttp = globalThis.SCENARIO_DRIVER === 'http';

export const platform = isOverHttp
  ? await (await import('@wagewright/testing')).sharedPlatform()
  : (await import('./memory-driver')).memoryPlatform();
