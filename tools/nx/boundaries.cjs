'use strict';

// Which project may import which. An import must be allowed by every tag of the project that makes it.
const fs = require('node:fs');
const path = require('node:path');

/** A group is a folder of libs/, or apps/. The group testing has the rest, and may import anything. */
const groups = {
  core: ['group:core', 'api:contracts'],
  api: ['group:core', 'group:api'],
  compat: ['group:core', 'group:api', 'group:compat', 'group:tooling'],
  tooling: ['group:core', 'group:api', 'group:compat', 'group:tooling'],
  server: ['group:core', 'group:api', 'group:compat', 'group:server'],
  // The gateway's library lies in libs/server, but checks credentials, which belong to a feature.
  gateway: ['group:core', 'group:api', 'group:server', 'feature:organisation'],
  features: ['group:core', 'group:api', 'group:server', 'group:features'],
  apps: ['group:core', 'group:api', 'group:compat', 'group:tooling', 'group:server', 'group:gateway', 'group:features'],
  testing: ['*'],
};

/**
 * The other features that each feature may import. One that is not listed may import none.
 * @type {Record<string, string[]>}
 */
const features = {
  webhooks: [],
  organisation: ['webhooks'],
  regulations: ['organisation'],
  cases: ['organisation', 'regulations', 'webhooks'],
  payruns: ['cases', 'organisation', 'regulations', 'webhooks'],
  payments: ['organisation', 'payruns', 'regulations'],
  reports: ['cases', 'organisation', 'payruns', 'regulations', 'webhooks'],
  imports: ['cases', 'organisation', 'payments', 'payruns', 'premium', 'regulations', 'webhooks'],
  premium: ['cases', 'organisation', 'payruns', 'regulations'],
};

const SERVER_PACKAGES = ['@nestjs/*', '@prisma/*', 'pg'];

/** A layer says where the code can run: in the isolate, anywhere, in a client of the API, or in a service. */
const layerConstraints = [
  { sourceTag: 'layer:pure', onlyDependOnLibsWithTags: ['layer:pure'], allowedExternalImports: [] },
  {
    sourceTag: 'layer:shared',
    onlyDependOnLibsWithTags: ['layer:pure', 'layer:shared'],
    bannedExternalImports: SERVER_PACKAGES,
  },
  {
    sourceTag: 'layer:client',
    onlyDependOnLibsWithTags: ['layer:pure', 'layer:shared', 'layer:client'],
    bannedExternalImports: SERVER_PACKAGES,
  },
  { sourceTag: 'layer:service', onlyDependOnLibsWithTags: ['layer:pure', 'layer:shared', 'layer:service'] },
  // The auditor of the simulated year must not inherit a fault from the code that it checks.
  { sourceTag: 'layer:independent', onlyDependOnLibsWithTags: [], allowedExternalImports: [] },
];

const groupConstraints = Object.entries(groups).map(([name, allowed]) => ({
  sourceTag: `group:${name}`,
  onlyDependOnLibsWithTags: allowed,
  ...(name === 'core' && { bannedExternalImports: SERVER_PACKAGES }),
}));

const featureConstraints = fs.readdirSync(path.join(__dirname, '../../libs/features')).map((name) => ({
  sourceTag: `feature:${name}`,
  onlyDependOnLibsWithTags: [
    ...groups.features.filter((tag) => tag !== 'group:features'),
    ...(features[name] ?? []).map((other) => `feature:${other}`),
  ],
}));

const depConstraints = [...layerConstraints, ...groupConstraints, ...featureConstraints];

module.exports = { depConstraints };
