export {
  type ApiAddress,
  describeMissingKey,
  parseConnectionString,
  readApiAddress,
  readConnectionFile,
} from './api-connection';
export { parseDuration } from './duration';
export { type Environment, type Setting, SettingsError, SettingValues } from './setting-values';
