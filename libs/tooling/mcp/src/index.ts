export { openLog } from './log-file';
export { createPayrollServer, type ServerParts } from './server';
export { type BackendSettings, readBackendSettings } from './settings/backend-settings';
export { type Overrides, readServerSettings, type ServerSettings } from './settings/server-settings';
export { readSettingValues } from './settings/setting-values';
export { serveOnStdio } from './stdio';
