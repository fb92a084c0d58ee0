import type { RuleFunction } from '@wagewright/values';
import type { SourcePlace } from '../diagnostics';
import { stringLiteral } from '../emitted-code';
import { MappedText } from '../mapped-text';
import { OlderArguments } from './older-arguments';
import { translateOlderCommand } from './older-commands';
import { type OlderCall, type OlderStep, readOlderLine } from './older-line';
import { type OlderContext, type OlderTest, translateOlderTest } from './older-tests';

/** Whether a script of the regulation has a method of this name. */
type KnowsMethod = (name: string) => boolean;

/** Translates one line of the older form into C# statements. */
class OlderTranslation {
  private readonly context: OlderContext;

  constructor(
    private readonly ruleFunction: RuleFunction,
    private readonly field: string | null,
    private readonly isCustom: KnowsMethod,
    place: SourcePlace,
  ) {
    const given = new OlderArguments(ruleFunction, place);
    this.context = {
      given,
      ownField: ({ name }) => field ?? given.refuse(`${name} belongs among the actions of a field`),
    };
  }

  steps(steps: readonly OlderStep[]): string {
    return steps.map((step) => this.step(step)).join(' ');
  }

  private step({ call, branches }: OlderStep): string {
    const test = translateOlderTest(this.context, call);
    if (!branches)
      return test ? this.check(test) : (translateOlderCommand(this.context, call) ?? this.customAction(call));
    if (!test) this.context.given.refuse(`${call.name} is no test, so no ? can follow it`);
    return `if (${holds(test)} == true) { ${this.steps(branches.onTrue)} } else { ${this.steps(branches.onFalse)} }`;
  }

  /** An empty value passes validation: only a mandatory field or the action `Defined` refuses it. */
  private check(test: OlderTest): string {
    if (this.ruleFunction === 'CaseBuild')
      this.context.given.refuse(`${test.name} is a test; in a build action, let ? follow it`);
    if (!this.ruleFunction.endsWith('Validate')) return `if (${holds(test)} != true) return false;`;
    const message = `OlderActions.Demand(${[stringLiteral(test.subject), stringLiteral(test.name), ...test.values].join(', ')})`;
    const field = this.field ?? test.field;
    const issue =
      field === null ? `AddCaseIssue(${message})` : `AddCaseFieldIssue(${stringLiteral(field)}, ${message})`;
    return `if (${holds(test)} == false) { ${issue}; return false; }`;
  }

  /** A script's method gets the field first. The namespace before its name is only a label. */
  private customAction(call: OlderCall): string {
    const { given } = this.context;
    const name = call.name.slice(call.name.lastIndexOf('.') + 1);
    if (!this.isCustom(name)) given.refuse(`There is no action ${call.name}`);
    const values = [...(this.field === null ? [] : [stringLiteral(this.field)]), ...given.values(call.texts)];
    return `${name}(${values.join(', ')}); ${this.ruleFunction.endsWith('Validate') ? 'if (HasIssues()) return false;' : ''}`;
  }
}

function holds({ name, values }: OlderTest): string {
  return `OlderActions.Holds(${[stringLiteral(name), ...values].join(', ')})`;
}

/** `field` is the case field that the action belongs to. */
export function translateOlderLine(
  line: MappedText,
  ruleFunction: RuleFunction,
  field: string | null,
  isCustom: KnowsMethod,
): MappedText {
  const place = line.placeOf(0);
  const code = new OlderTranslation(ruleFunction, field, isCustom, place).steps(readOlderLine(line));
  return new MappedText(`${code};`, () => place);
}
