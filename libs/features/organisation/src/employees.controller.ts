import { Controller } from '@nestjs/common';
import { createEmployees, type Employee } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { type Answer, type Command, Handles, Settings } from '@wagewright/platform';
import { ResourceRoutes, saveNew, withWarnings } from '@wagewright/resources';
import { employeeStore } from './stores';

@Controller()
export class EmployeesController {
  private readonly routes: ResourceRoutes<Employee>;

  constructor(database: Database, settings: Settings) {
    this.routes = new ResourceRoutes(database, settings, employeeStore);
  }

  @Handles(createEmployees)
  createMany(command: Command<typeof createEmployees>): Promise<Answer<number>> {
    return withWarnings(command, createEmployees.status, (own) =>
      this.routes.write(own, async (context) => (await saveNew(employeeStore, context, command.body, 409)).length),
    );
  }
}
