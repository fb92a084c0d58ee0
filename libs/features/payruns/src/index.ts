export { scheduleJobs } from './jobs/job-sequences';
export { JobSteps } from './jobs/job-steps';
export * from './payruns.module';
export * from './stores';
export * from './results/paid-results';
export * from './results/past-master-data';
