// The bundler puts this at the start of every program. Node's --enable-source-maps would read all maps at start-up,
// whereas this reads a map when a stack that needs it is first looked at.
import { mapStackTrace } from './map-stack-trace';

const formatStack = Error.prepareStackTrace;
Error.prepareStackTrace = (error, frames): string =>
  mapStackTrace(String(formatStack(error, frames)), import.meta.dirname);
