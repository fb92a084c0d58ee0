import { randomInt } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { parse, parseAllDocuments } from 'yaml';
import { projectRoot } from './samples/project-root';

/** The objects that a kustomization names, through all its folders. */
export function readManifests(place = '.') {
  const file = path.resolve(projectRoot, 'deploy/kubernetes', place);
  if (!statSync(file).isDirectory())
    return parseAllDocuments(readFileSync(file, 'utf8')).map((document) => document.toJS());
  const { resources } = parse(readFileSync(path.join(file, 'kustomization.yaml'), 'utf8'));
  return resources.flatMap((resource) => readManifests(path.join(file, resource)));
}

export function manifestOf(kinds, name) {
  return readManifests().find(({ kind, metadata }) => [kinds].flat().includes(kind) && metadata.name === name);
}

/**
 * The command and variables of a workload, with the values of its Secret. Like a pod it has an address of its own,
 * here on loopback, which Linux has plenty of.
 */
export function launchOf(name, secret, moreSettings = {}) {
  const [{ command, envFrom = [], env }] = manifestOf(['Deployment', 'Job'], name).spec.template.spec.containers;
  const settings = envFrom.map(({ configMapRef }) => manifestOf('ConfigMap', configMapRef.name).data);
  const secrets = Object.fromEntries(
    env.map(({ name: variable, valueFrom }) => [variable, secret[valueFrom.secretKeyRef.key]]),
  );
  const address = `127.${randomInt(1, 255)}.${randomInt(1, 255)}.${randomInt(1, 255)}`;
  if (command[0] !== 'node') throw new Error(`${name} does not run Node`);
  return {
    args: command.slice(1),
    cwd: projectRoot,
    env: Object.assign({}, ...settings, secrets, moreSettings, { WAGEWRIGHT_HOST: address }),
  };
}
