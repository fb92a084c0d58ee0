export { checkApi } from './api/check-api';
export { inSafeOrder, type SampleRequest, sampleRequestFor } from './api/sample-requests';
export { createSampleTenant, type SampleTenant } from './api/sample-tenant';
export { readVectorFiles, type VectorFile } from './vectors/vector-file';
export { runVectors, type VectorRun } from './vectors/run-vectors';
