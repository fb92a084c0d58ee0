import { startPlatform } from '@wagewright/testing';
import { describeExamples } from './statutory/examples';
import { describeManual } from './statutory/manual';
import { describeVectors } from './statutory/vectors';

// The parts share one platform, since starting it costs more than any of them.
const shared = {};
beforeAll(async () => (shared.platform = await startPlatform()));
afterAll(() => shared.platform?.stop());

describe('the shipped regulations', () => describeExamples(shared));
describe('the vectors command', () => describeVectors(shared));
describe('the manual of rules', () => describeManual(shared));
