import { Controller, type Type } from '@nestjs/common';
import type { CommonFields, Operation } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { type Answer, Handles, Settings } from '@wagewright/platform';
import type { Listed } from './listing';
import { type ResourceRequest, ResourceRoutes, withWarnings } from './resource-routes';
import { Store } from './store';

/** For a route that only some resources have. */
function HandlesIfAny(operation: Operation | null | undefined): MethodDecorator {
  return operation ? Handles(operation) : () => undefined;
}

/** The controller that answers a resource's ordinary routes. */
export function resourceController<Item extends CommonFields>(store: Store<Item>): Type {
  const { resource } = store;
  const { attributes, audits } = resource;

  @Controller()
  class ResourceController {
    private readonly routes: ResourceRoutes<Item>;

    constructor(database: Database, settings: Settings) {
      this.routes = new ResourceRoutes(database, settings, store);
    }

    @Handles(resource.list)
    list(request: ResourceRequest): Promise<Listed<Item>> {
      return this.routes.list(request);
    }

    @Handles(resource.get)
    get(request: ResourceRequest): Promise<Item> {
      return this.routes.get(request);
    }

    @Handles(resource.create)
    create(request: ResourceRequest<Item>): Promise<Answer<Item>> {
      return withWarnings(request, resource.create.status, (own) => this.routes.create(own));
    }

    @HandlesIfAny(resource.isImmutable ? null : resource.update)
    update(request: ResourceRequest<Item>): Promise<Answer<Item>> {
      return withWarnings(request, resource.update.status, (own) => this.routes.update(own));
    }

    @Handles(resource.remove)
    remove(request: ResourceRequest): Promise<void> {
      return this.routes.remove(request);
    }

    @HandlesIfAny(resource.rebuild)
    rebuild(request: ResourceRequest): Promise<void> {
      return this.routes.rebuild(request);
    }

    @HandlesIfAny(attributes?.get)
    getAttribute(request: ResourceRequest): Promise<string> {
      return this.routes.getAttribute(request);
    }

    @HandlesIfAny(attributes?.set)
    setAttribute(request: ResourceRequest<string>): Promise<Answer<string>> {
      return withWarnings(request, attributes?.set.status ?? 200, (own) =>
        this.routes.changeAttribute(own, (attribute, now) => attribute.set(request.body, now)),
      );
    }

    @HandlesIfAny(attributes?.remove)
    removeAttribute(request: ResourceRequest): Promise<boolean> {
      return this.routes.changeAttribute(request, (attribute, now) => attribute.remove(now));
    }

    @HandlesIfAny(audits?.list)
    listAudits(request: ResourceRequest): Promise<Listed<Item>> | null {
      return audits && this.routes.listAudits(audits, request);
    }

    @HandlesIfAny(audits?.get)
    getAudit(request: ResourceRequest): Promise<Item> | null {
      return audits && this.routes.getAudit(audits, request);
    }
  }
  return ResourceController;
}
