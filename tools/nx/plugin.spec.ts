import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import plugin from './plugin.cjs';

const workspaceRoot = mkdtempSync(path.join(tmpdir(), 'wagewright-nx-'));
afterAll(() => rmSync(workspaceRoot, { recursive: true }));

function infer(root, { tags = [], specs = [] } = {}) {
  mkdirSync(path.join(workspaceRoot, root), { recursive: true });
  writeFileSync(path.join(workspaceRoot, root, 'project.json'), JSON.stringify({ name: 'sample', tags }));
  const [, createNodes] = plugin.createNodes;
  const [[, { projects }]] = createNodes([`${root}/project.json`, ...specs], {}, { workspaceRoot });
  return projects[root];
}

it.each([
  ['libs/core/sample', [], ['typecheck', 'lint']],
  ['libs/core/sample', ['libs/core/sample/src/pay.spec.ts'], ['typecheck', 'lint', 'test']],
  ['libs/core/sample', ['libs/core/sample-two/src/pay.spec.ts'], ['typecheck', 'lint']],
  ['apps/gateway', [], ['typecheck', 'lint', 'build']],
])('gives %s with the specs %j the cached targets %j', (root, specs, names) => {
  const targets = Object.entries(infer(root, { specs }).targets);
  expect(targets.map(([name, { cache }]) => [name, cache])).toEqual(names.map((name) => [name, true]));
});

it.each([
  ['libs/compat/sample', [], ['group:compat']],
  ['libs/features/sample', [], ['group:features', 'feature:sample']],
  ['libs/server/sample', ['group:gateway'], []],
  ['apps/sample', [], ['group:apps']],
  ['testing/sample', [], ['group:testing']],
])('adds to %s with the tags %j the tags %j', (root, tags, added) => {
  expect(infer(root, { tags }).tags).toEqual(added);
});

it('makes only the specs that run dist/ wait for a build and depend on the apps', () => {
  const specs = ['testing/sample/src/pay.spec.ts'];
  const [plain, served] = [[], ['tests:dist']].map((tags) => infer('testing/sample', { tags, specs }));
  expect(plain.targets.test.dependsOn).toEqual(['generate', '^generate']);
  expect(plain.implicitDependencies).toBeUndefined();
  expect(served.targets.test.dependsOn).toMatchObject([{ target: 'build' }]);
  expect(served.targets.test.inputs).toContain('{workspaceRoot}/regulations/**/*');
  expect(served.implicitDependencies).toEqual(['tag:group:apps']);
});
