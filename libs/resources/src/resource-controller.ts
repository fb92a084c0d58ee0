import { Controller, type Type } from '@nestjs/common';
import type { CommonFields, ListQuery, ListReply } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { Handles } from '@wagewright/platform';
import { ResourceRoutes } from './resource-routes';
import type { OwnerIds, Store } from './store';

interface ResourceCommand<Item> {
  readonly ids: OwnerIds;
  readonly query: ListQuery;
  readonly body: Item;
}

/** The controller that answers a resource's ordinary routes. */
export function resourceController<Item extends CommonFields>(store: Store<Item>): Type {
  const { resource } = store;

  @Controller()
  class ResourceController {
    private readonly routes: ResourceRoutes<Item>;

    constructor(database: Database) {
      this.routes = new ResourceRoutes(database, store);
    }

    @Handles(resource.list)
    list({ ids, query }: ResourceCommand<Item>): Promise<ListReply<Item>> {
      return this.routes.list(ids, query);
    }

    @Handles(resource.get)
    get({ ids }: ResourceCommand<Item>): Promise<Item> {
      return this.routes.get(ids);
    }

    @Handles(resource.create)
    create({ ids, body }: ResourceCommand<Item>): Promise<Item> {
      return this.routes.create(ids, body);
    }

    @Handles(resource.update)
    update({ ids, body }: ResourceCommand<Item>): Promise<Item> {
      return this.routes.update(ids, body);
    }

    @Handles(resource.remove)
    remove({ ids }: ResourceCommand<Item>): Promise<void> {
      return this.routes.remove(ids);
    }
  }
  return ResourceController;
}
