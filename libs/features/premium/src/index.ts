export * from './premium.module';
