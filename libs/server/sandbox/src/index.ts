export { type PlanSource, Sandbox, type SandboxHost, type SandboxOptions } from './sandbox';
export { SandboxError } from './sandbox-error';
export * from './ready-json';
