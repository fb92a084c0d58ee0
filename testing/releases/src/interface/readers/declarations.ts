import ts from 'typescript';
import { addFacts, type Facts, signature } from '../public-interface';

/** Longer types are inferred from schemas, whose fields the routes cover. */
const LONGEST_TYPE = 120;

function typeText(type: ts.TypeNode | undefined): string {
  const text = (type?.getText() ?? '').replace(/import\([^)]*\)\./g, '').replace(/\s+/g, ' ');
  return text.length > LONGEST_TYPE ? '…' : text;
}

/** The names of parameters are left out, since no TypeScript caller depends on them. */
function signatureOf({ parameters, type }: ts.SignatureDeclaration): string {
  return signature(
    parameters.map(({ type: own, questionToken, dotDotDotToken }) => ({
      text: `${dotDotDotToken ? '...' : ''}${typeText(own).replaceAll('=>', '->')}`,
      isOptional: Boolean(questionToken ?? dotDotDotToken),
    })),
    typeText(type),
  );
}

function addMembers(facts: Facts, owner: string, members: readonly (ts.ClassElement | ts.TypeElement)[]): void {
  for (const member of members) {
    const modifiers = ts.getCombinedModifierFlags(member);
    const name = ts.isConstructorDeclaration(member) ? 'new' : member.name?.getText();
    if (!name || name.startsWith('#') || modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier) continue;
    const isCalled = ts.isFunctionLike(member) && !ts.isAccessor(member);
    const fact = isCalled ? signatureOf(member) : `type ${typeText((member as { type?: ts.TypeNode }).type)}`;
    addFacts(facts, `${owner}.${modifiers & ts.ModifierFlags.Static ? 'static ' : ''}${name}`, fact);
  }
}

function literalValues(type: ts.TypeNode): string[] {
  const choices = ts.isUnionTypeNode(type) ? type.types : [];
  return choices.filter(ts.isLiteralTypeNode).map((choice) => `value ${choice.getText().replace(/['"]/g, '')}`);
}

/** Adds what one declaration of a `.d.ts` file promises. Each member of a class or interface is a thing of its own. */
export function addDeclaration(facts: Facts, name: string, declaration: ts.Node): void {
  addFacts(facts, name);
  if (ts.isFunctionDeclaration(declaration)) addFacts(facts, name, signatureOf(declaration));
  else if (ts.isTypeAliasDeclaration(declaration))
    addFacts(facts, name, 'is a type', ...literalValues(declaration.type));
  else if (ts.isClassDeclaration(declaration) || ts.isInterfaceDeclaration(declaration)) {
    addFacts(facts, name, 'is a type');
    addMembers(facts, name, declaration.members);
  }
}

/** The global names of a `.d.ts` file. */
export function readGlobals(text: string): Facts {
  const facts: Facts = {};
  for (const statement of ts.createSourceFile('globals.d.ts', text, ts.ScriptTarget.Latest, true).statements) {
    const variables = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
    for (const { name, type } of variables) addFacts(facts, name.getText(), `type ${typeText(type)}`);
    const { name } = statement as { name?: ts.Identifier };
    if (name) addDeclaration(facts, name.text, statement);
  }
  return facts;
}

/** The exports of a `.d.ts` file, with those that it passes on from its neighbours. */
export function readExports(file: string): Facts {
  const options: ts.CompilerOptions = { module: ts.ModuleKind.Preserve, noLib: true, types: [] };
  const host = ts.createCompilerHost(options, true);
  // No type is worked out, so the declarations of packages need not be parsed.
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) =>
      text.startsWith('.') ? ts.resolveModuleName(text, from, options, host) : { resolvedModule: undefined },
    );
  const program = ts.createProgram([file], options, host);
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${file} is missing, or is no module`);

  const facts: Facts = {};
  const addExports = (owner: ts.Symbol, prefix: string): void => {
    for (const exported of checker.getExportsOfModule(owner)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      for (const declaration of symbol.declarations ?? []) addDeclaration(facts, prefix + exported.name, declaration);
      if (symbol.flags & ts.SymbolFlags.ValueModule) addExports(symbol, `${prefix}${exported.name}.`);
    }
  };
  addExports(module, '');
  return facts;
}
