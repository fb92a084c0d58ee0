export { Client, ConnectionError, type Credential, type Download, equalTo, type RequestParts, routeOf } from './client';
export { importExchange, type JobProgress, waitForJob, waitForJobSequence } from './jobs';
