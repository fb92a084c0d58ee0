export { mapStackTrace } from './map-stack-trace';
