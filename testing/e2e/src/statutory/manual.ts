import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { fact, projectRoot } from '@wagewright/testing';
import { passTestFile } from './test-files';

const TUTORIAL = path.join(projectRoot, 'examples/tutorial');
const withoutIndents = (text) => text.replace(/^ +/gm, '');

export function describeManual(shared) {
  it('shows only code that is in the tutorial', async () => {
    const page = await readFile(path.join(projectRoot, 'docs/rules.md'), 'utf8');
    const files = await Array.fromAsync(await readdir(TUTORIAL), (name) => readFile(path.join(TUTORIAL, name), 'utf8'));
    const tutorial = withoutIndents(files.join('\n'));
    const blocks = Array.from(page.matchAll(/^```(?:yaml|ts)\n(.*?)^```/gms), ([, code]) => withoutIndents(code));
    expect(blocks.length).toBeGreaterThan(10);
    expect(blocks.filter((block) => !tutorial.includes(block))).toEqual([]);
  });

  it('has a tutorial that pays what it says, and refuses a level of 80', async () => {
    const tenant = await passTestFile(shared.platform, path.join(TUTORIAL, 'payroll.pt.yaml'));
    const level = fact('sample-01', 'Level', 80, '2026-04-01', {
      userIdentifier: 'sample-clerk',
      created: '2026-04-01',
    });
    const payrolls = [{ name: 'Office', updateMode: 'NoUpdate', cases: [level] }];
    await expect(tenant.add({ payrolls })).rejects.toThrow('Enter a share');
  });
}
