import { Module } from '@nestjs/common';
import { resourceController, type Store } from '@wagewright/resources';
import { EmployeesController } from './employees.controller';
import { divisionStore, employeeStore, logStore, taskStore, tenantStore, userStore } from './stores';

const stores: Store[] = [tenantStore, userStore, divisionStore, employeeStore, taskStore, logStore];

@Module({ controllers: [...stores.map(resourceController), EmployeesController] })
export class OrganisationModule {}
