import type { ScriptSource } from '@wagewright/engine';
import type { Syntax } from '../csharp/syntax';
import { identifierName } from '../csharp/type-names';
import { argumentAt, type Attribute, AttributeReader, parseAttributes } from '../scripts/attributes';
import { hasModifier } from '../scripts/modifiers';
import { findExportedFunctions } from '../typescript/exported-functions';
import { type ActionInfo, type ActionParameterInfo, functionTypeNamed, parameterInfo } from './action-info';

function describedParameter(reader: AttributeReader, attribute: Attribute): ActionParameterInfo {
  return {
    name: reader.text(argumentAt(attribute, 0, 'name')) ?? '',
    description: reader.text(argumentAt(attribute, 1, 'description')),
    valueTypes: reader.texts(argumentAt(attribute, 2, 'valueTypes')),
    valueSources: reader.texts(argumentAt(attribute, 3, 'valueSources')),
    valueReferences: reader.texts(argumentAt(attribute, 4, 'valueReferences')),
  };
}

function actionsOfMethod(reader: AttributeReader, method: Syntax): ActionInfo[] {
  const attributes = parseAttributes(method);
  const parameters = attributes.filter(({ name }) => name === 'ActionParameter');
  return attributes.flatMap((attribute) => {
    const functionType = attribute.name.endsWith('Action') && functionTypeNamed(attribute.name.replace(/Action$/, ''));
    if (!functionType) return [];
    const categories = attribute.arguments.filter(({ name }, index) => (name ? /^categories$/i.test(name) : index > 1));
    return {
      name: reader.text(argumentAt(attribute, 0, 'name')) ?? identifierName(method.part('name')),
      functionType,
      namespace: null,
      description: reader.text(argumentAt(attribute, 1, 'description')),
      categories: categories.flatMap(({ value }) => reader.texts(value)),
      source: 'Script',
      parameters: parameters.map((parameter) => describedParameter(reader, parameter)),
      issues: reader.readIssues(method),
    };
  });
}

/** What the attributes of public methods say, whether or not it is true to the methods. */
export function csharpActions(root: Syntax): ActionInfo[] {
  const reader = new AttributeReader(root);
  return root
    .descendants()
    .filter((node) => node.type === 'method_declaration' && hasModifier(node, 'public'))
    .flatMap((method) => actionsOfMethod(reader, method));
}

function oneLine(text: string | undefined): string | null {
  return text?.replace(/\s+/g, ' ').trim() || null;
}

/** Each exported function, once for each of the script's function types. */
export function typeScriptActions(script: ScriptSource): ActionInfo[] {
  const functionTypes = script.functionTypes.length > 0 ? [...new Set(script.functionTypes)] : ['All' as const];
  return findExportedFunctions(script).flatMap(({ name, parameters, doc }) => {
    const [description, ...tags] = doc.split(/(?:^|\s)@(?=\w)/);
    const parameterDocs = new Map(
      tags.map((tag) => /^param (\w+)(?: -)?(.*)/.exec(oneLine(tag) ?? '')).map((match) => [match?.[1], match?.[2]]),
    );
    return functionTypes.map((functionType) => ({
      name,
      functionType,
      namespace: null,
      description: oneLine(description),
      categories: [],
      source: 'Script' as const,
      parameters: parameters.map((it) => parameterInfo(it.name, it.kind, oneLine(parameterDocs.get(it.name)))),
      issues: [],
    }));
  });
}
