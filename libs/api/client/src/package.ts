// What `import … from 'wagewright/client'` gives.
export * from '@wagewright/contracts';
export { Decimal, Instant, type Json, type JsonObject } from '@wagewright/values';
export * from './index';
