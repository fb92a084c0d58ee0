export { checkApi } from './check-api';
export { inSafeOrder, type SampleRequest, sampleRequestFor } from './sample-requests';
export { createSampleTenant, type SampleTenant } from './sample-tenant';
