/** What a row may hold, as agents are told. */
export const rowFields = {
  gross_wages: {
    type: 'number',
    description:
      'Gross pay of the period in dollars, overtime included. In its place give hours and rate, or annual_salary',
  },
  employee_first_name: { type: 'string', description: "The employee's first name" },
  employee_last_name: { type: 'string', description: "The employee's last name" },
  class_code: { type: 'string', description: "The workers' compensation class code, with any leading zeros" },
  state: { type: 'string', description: 'The two letters of the state where the work was done' },
  check_date: { type: 'string', description: 'The pay date as YYYY-MM-DD. By default pay_period_end, else today' },
  pay_period_start: { type: 'string', description: 'The first day of the pay period, as YYYY-MM-DD' },
  pay_period_end: { type: 'string', description: 'The last day of the pay period, as YYYY-MM-DD' },
  overtime: { type: 'number', description: 'The whole pay for hours at time and a half, in dollars' },
  double_time: { type: 'number', description: 'The whole pay for hours at double time, in dollars' },
  hours: { type: 'number', description: 'Regular hours, for wages as hours times rate. Overtime pay is added' },
  rate: { type: 'number', description: 'The hourly rate in dollars' },
  annual_salary: {
    type: 'number',
    description: "In dollars; it is divided by the policy's pay periods. Overtime pay is added",
  },
  is_officer: {
    type: 'boolean',
    description: "True for a covered officer, whose pay is held within the state's limits",
  },
  ssn: {
    type: 'string',
    description: 'Nine digits, to tell employees apart. Only a keyed hash and the last four are kept',
  },
} as const;

export type RowField = keyof typeof rowFields;
