import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { projectRoot, readManifests } from '@wagewright/testing';

const objects = [...readManifests(), ...readManifests('cpu')];
const deployments = objects.filter(({ kind }) => kind === 'Deployment');

it.each(objects.map((object) => [object.kind, object.metadata.name, object]))(
  '%s %s fits its schema',
  async (kind, _, object) => {
    const library = object.apiVersion.startsWith('keda.sh') ? '@kubernetes-models/keda' : 'kubernetes-models';
    const Model = (await import(`${library}/${object.apiVersion}/${kind}`))[kind];
    expect(() => new Model(object).validate()).not.toThrow();
    expect(() => new Model({ ...object, metadata: { name: 7 } }).validate()).toThrow();
  },
);

it.each(deployments.map((object) => [object.metadata.name, object]))(
  '%s is selected by its own labels, and has a budget',
  (name, { spec }) => {
    expect(spec.template.metadata.labels).toEqual(spec.selector.matchLabels);
    const budget = objects.find(({ kind, metadata }) => kind === 'PodDisruptionBudget' && metadata.name === name);
    expect(budget.spec.selector).toEqual(spec.selector);
  },
);

it('runs the same commands in Compose as on Kubernetes', () => {
  const { services } = parse(readFileSync(path.join(projectRoot, 'deploy/compose.yaml'), 'utf8'), { merge: true });
  const ours = Object.entries(services).filter(([, { build }]) => build);
  expect(Object.fromEntries(ours.map(([name, { command }]) => [name, command]))).toEqual(
    Object.fromEntries(
      deployments.map(({ metadata, spec }) => [metadata.name, spec.template.spec.containers[0].command]),
    ),
  );
});
