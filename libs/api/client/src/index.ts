export {
  Client,
  ConnectionError,
  type Credential,
  type Download,
  equalTo,
  type Page,
  type RequestParts,
  routeOf,
} from './client';
export { importExchange, type JobProgress, waitForJob, waitForJobSequence } from './jobs';
