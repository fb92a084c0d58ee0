export * from './reports.module';
export { isReleased, JobPay, type Statement } from './pay/job-pay';
export { describeItem, isCalled, type PayItem } from './pay/pay-items';
