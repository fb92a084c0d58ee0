import type { ScriptSource } from '@wagewright/engine';
import { functionsOf, scriptServes } from '@wagewright/rule-runtime';
import type { RuleFunction } from '@wagewright/values';
import { checkedText } from '../checked-text';
import { Unit } from '../csharp/binder';
import type { CSharpParser } from '../csharp/parser';
import type { Syntax } from '../csharp/syntax';
import { libraryNames, type TypeNames } from '../csharp/type-names';
import { FaultList, RuleCompileError } from '../diagnostics';
import { stringLiteral } from '../emitted-code';
import { MAX_SCRIPT_CODE_LENGTH } from '../limits';
import { checkAttributes } from './attributes';
import { emitClassPart } from './emit-class';
import { emitMember } from './emit-members';
import { Faults } from './faults';
import type { Emission } from './member-code';
import { Program } from './program';

/** The functions that the API table has a class for. */
function runnableFunctions(): RuleFunction[] {
  return functionsOf('All').filter((ruleFunction) => libraryNames.typeNamed(`${ruleFunction}Function`, []));
}

/** The JavaScript that gives a `CompiledScript`. Members come in the order of the text, so that lines match. */
function emitScript(program: Program, scriptName: string): string {
  const isOwn = ({ node }: { node: Syntax }): boolean => node.place.source === scriptName;
  const primaries = program.definitions.filter(({ form }) => form === 'primary');
  const members: string[] = [];
  const emission: Emission = {
    unit: new Unit(),
    primaries: new Map(primaries.map((primary) => [primary.part.owner.name, primary])),
    define: (key, code) => members.push(`[${stringLiteral(key)}, ${code}]`),
  };
  const definitions = program.definitions.filter(isOwn).toSorted((left, right) => left.node.start - right.node.start);
  const faults = new FaultList();
  for (const definition of definitions) faults.attempt(() => emitMember(emission, definition));
  faults.check();
  const byPart = Map.groupBy(definitions, ({ part }) => part);
  const classes: string[] = [];
  let length = members.join('').length;
  for (const part of program.parts.filter((it) => isOwn(it) && it.owner.kind === 'class')) {
    const code = emitClassPart(emission, part, byPart.get(part) ?? [], program.attributeReaderFor(part));
    length += code.length;
    if (length > MAX_SCRIPT_CODE_LENGTH) part.node.refuse('The script gives too much code; split it up');
    classes.push(code);
  }
  return emission.unit.finish(
    `() => ({ members: new Map([${members.join(', ')}]), classes: [${classes.join(', ')}] })`,
  );
}

/** Compiles Script objects in C#. Its caches are keyed weakly by the caller's objects, and are freed with them. */
export class CSharpScripts {
  private readonly trees = new WeakMap<ScriptSource, Syntax | RuleCompileError>();
  private readonly ruleNames = new WeakMap<readonly ScriptSource[], Map<string, TypeNames>>();

  constructor(private readonly parser: CSharpParser) {}

  syntaxTree(script: ScriptSource): Syntax {
    const tree = this.trees.get(script) ?? this.parse(script);
    this.trees.set(script, tree);
    if (tree instanceof RuleCompileError) throw tree;
    return tree;
  }

  /** The types that a rule of this function can name. */
  namesFor(ruleFunction: RuleFunction, scripts: readonly ScriptSource[]): TypeNames {
    const visible = scripts.filter((script) => script.language === 'csharp' && scriptServes(script, ruleFunction));
    if (visible.length === 0) return libraryNames;
    const known = this.ruleNames.get(scripts) ?? new Map<string, TypeNames>();
    const key = JSON.stringify(visible.map(({ name }) => name));
    const names = known.get(key) ?? this.buildProgram(visible, new Faults()).ruleNames;
    this.ruleNames.set(scripts, known.set(key, names));
    return names;
  }

  /** A script sees those that share a function with it. Null for one that serves no function that can run. */
  compile(script: ScriptSource, others: readonly ScriptSource[]): string | null {
    const root = this.syntaxTree(script);
    const served = runnableFunctions().filter((ruleFunction) => scriptServes(script, ruleFunction));
    if (served.length === 0) return null;
    checkAttributes(root);
    const visible = others.filter(
      (other) => other.language === 'csharp' && served.some((ruleFunction) => scriptServes(other, ruleFunction)),
    );
    const faults = new Faults();
    const program = this.buildProgram([...visible, script], faults);
    faults.check(script.name);
    return emitScript(program, script.name);
  }

  private buildProgram(scripts: readonly ScriptSource[], faults: Faults): Program {
    const roots = scripts.flatMap((script) => faults.attempt(() => this.syntaxTree(script)) ?? []);
    return new Program(roots, faults);
  }

  private parse({ name, value }: ScriptSource): Syntax | RuleCompileError {
    try {
      return this.parser.parseScript(checkedText(name, value));
    } catch (error) {
      if (error instanceof RuleCompileError) return error;
      throw error;
    }
  }
}
