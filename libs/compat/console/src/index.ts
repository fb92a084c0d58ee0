export { addConsole } from './add-console';
export { withDeclaredName } from './console-command';
