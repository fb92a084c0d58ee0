import { startPlatform } from '@wagewright/testing';
import { describeManual } from './statutory/manual';
import { describeUk } from './statutory/uk';
import { describeUs } from './statutory/us';
import { describeVectors } from './statutory/vectors';

// The parts share one platform, since starting it costs more than any of them.
const shared = {};
beforeAll(async () => (shared.platform = await startPlatform()));
afterAll(() => shared.platform?.stop());

describe('the UK regulation', () => describeUk(shared));
describe('the US regulation', () => describeUs(shared));
describe('the vectors command', () => describeVectors(shared));
describe('the manual of rules', () => describeManual(shared));
