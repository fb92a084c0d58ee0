import { caseTypes, jobStatuses, logLevels, monthNames, valueTypeNumbers } from '@wagewright/values';

const numberedValueTypes = Object.entries(valueTypeNumbers).map(([name, number]) => `${name} = ${number}`);

export const enumsApi = `
enum ValueType { ${numberedValueTypes.join(', ')} } // What a case field or result holds.
enum PayrunJobStatus { ${jobStatuses.join(', ')} } // Where a job stands.
enum CaseType { ${caseTypes.join(', ')} } // Who owns a case's values.
enum UserType { User, Employee, TenantAdministrator, SystemAdministrator } // What a user may do.
enum LogLevel { ${logLevels.join(', ')} } // How much a log entry matters.
enum PayrunExecutionPhase { Setup, Reevaluation } // The first pass, or the one after the retro periods.
csharp enum ResultCacheCycle { PreviousCycle, CurrentCycle } // For the result caches.
csharp enum ObjectStatus { Active, Inactive } // Whether an object counts.
csharp enum Month { January = 1, ${monthNames.slice(1).join(', ')} } // January is 1.
csharp enum DecimalRounding { None, Integer, Half, Fifth = 5, Tenth = 10, Twentieth = 20, Fiftieth = 50, Hundredth = 100 } // To which part of 1 to round.
typescript enum RoundingMode { halfAwayFromZero, halfEven, halfTowardZero, towardZero, ceiling, floor } // Which way to round.
`;
