export { Client, ConnectionError, equalTo } from './client';
export { importExchange, type JobProgress, waitForJob, waitForJobSequence } from './jobs';
