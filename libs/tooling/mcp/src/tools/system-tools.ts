import { equalTo } from '@wagewright/client';
import { tenants, tenantSchema, type User, users, userSchema } from '@wagewright/contracts';
import { required, text } from '../parameters';
import { inPascalCase } from '../presentation';
import { Scope } from '../scope';
import { confinable, tenantTool, tool } from '../tool';
import { ACTIVE, attributeName, readAttribute } from './common';

const role = 'System';
const userIdentifier = required(text("The user's identifier, as list_users shows it"));

function shownUser(user: User): object {
  return { ...(inPascalCase(userSchema, user) as object), Password: null };
}

export const systemTools = [
  tool({
    name: 'list_tenants',
    role,
    description:
      'Lists the active tenants, which are the companies on the platform. Other tools need their Identifier.',
    parameters: {},
    async run({ lists, settings: { tenantIdentifier } }) {
      const found = await lists.read(
        tenants.list,
        {},
        {
          query: ACTIVE,
          scope: tenantIdentifier && equalTo('identifier', tenantIdentifier),
          isInScope: ({ identifier }) => (tenantIdentifier ?? identifier) === identifier,
        },
      );
      return inPascalCase(tenantSchema, found);
    },
  }),
  tool({
    name: 'get_tenant',
    role,
    description: 'Reads one tenant, active or not, with its culture, calendar and attributes.',
    parameters: { identifier: confinable("The tenant's identifier", 'tenantIdentifier') },
    run: async (call, { identifier }) =>
      inPascalCase(tenantSchema, (await Scope.open(call, identifier, 'identifier')).tenant),
  }),
  tenantTool({
    name: 'get_tenant_attribute',
    role,
    description: 'Reads one custom attribute of a tenant, as JSON text. The result is empty if there is none.',
    parameters: { attributeName },
    run: ({ client, scope }, given) => readAttribute(client, tenants.attributes?.get, scope.ids, given.attributeName),
  }),
  tenantTool({
    name: 'list_users',
    role,
    description:
      "Lists a tenant's active users: the people who sign in. For the people who are paid, use list_employees.",
    parameters: {},
    run: async ({ lists, scope }) => (await lists.read(users.list, scope.ids, { query: ACTIVE })).map(shownUser),
  }),
  tenantTool({
    name: 'get_user',
    role,
    description: 'Reads one user, active or not, with name, user type and attributes. It never shows a password.',
    parameters: { userIdentifier },
    run: async ({ scope }, given) => shownUser(await scope.user(given.userIdentifier)),
  }),
  tenantTool({
    name: 'get_user_attribute',
    role,
    description: 'Reads one custom attribute of a user, as JSON text. The result is empty if there is none.',
    parameters: { userIdentifier, attributeName },
    async run({ client, scope }, given) {
      const ids = { ...scope.ids, userId: (await scope.user(given.userIdentifier)).id };
      return readAttribute(client, users.attributes?.get, ids, given.attributeName);
    },
  }),
];
