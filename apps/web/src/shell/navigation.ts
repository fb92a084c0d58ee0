import type { User } from '@wagewright/contracts';
import {
  IconBooks,
  IconBuilding,
  IconBuildingBank,
  IconCash,
  IconChecklist,
  IconFileAnalytics,
  IconFileSpreadsheet,
  IconSettings,
  IconUsers,
} from '../icons';

interface Area {
  readonly page: string;
  readonly label: string;
  readonly icon: typeof IconUsers;
  /** Payroll Engine's names for its pages, any of which puts it in the menu. */
  readonly features: RegExp;
}

const AREAS: readonly Area[] = [
  { page: 'employees', label: 'Employees', icon: IconUsers, features: /^(employees|employeecases)$/i },
  { page: 'shared-cases', label: 'Company cases', icon: IconBuilding, features: /^(company|national|global)cases$/i },
  { page: 'spreadsheets', label: 'Spreadsheets', icon: IconFileSpreadsheet, features: /cases$/i },
  { page: 'payruns', label: 'Payruns', icon: IconCash, features: /^payrun(jobs|results)$/i },
  { page: 'payments', label: 'Payments', icon: IconBuildingBank, features: /^payrunjobs$/i },
  { page: 'reports', label: 'Reports', icon: IconFileAnalytics, features: /^reports$/i },
  { page: 'tasks', label: 'Tasks', icon: IconChecklist, features: /^tasks$/i },
  { page: 'regulations', label: 'Regulations', icon: IconBooks, features: /^regulations?$/i },
  {
    page: 'administration',
    label: 'Administration',
    icon: IconSettings,
    features: /^(tenants|users|divisions|calendars|payrolls|payrolllayers|payruns|webhooks|logs|sharedregulations)$/i,
  },
];

/** The attribute `Features` shortens a payroll user's menu. It takes no rights away. */
export function visibleAreas(user: User | undefined): readonly Area[] {
  const features = user?.userType === 'User' ? user.attributes?.['Features'] : null;
  if (typeof features !== 'string') return AREAS;
  return AREAS.filter((area) => features.split(',').some((name) => area.features.test(name.trim())));
}
