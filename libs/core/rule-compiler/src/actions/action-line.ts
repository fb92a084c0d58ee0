import type { RuleFunction } from '@wagewright/values';
import { refuse } from '../diagnostics';
import type { Edit, MappedText } from '../mapped-text';
import { type Reference, translateReference } from './references';
import { type Token, tokenize } from './tokens';

export const FIELDS_VARIABLE = 'caseValuesOfLine';
const LOGICAL_WORDS = new Map([
  ['and', '&&'],
  ['or', '||'],
]);

/** One action, split into its parts, each as a C# expression. */
export class ActionLine {
  /** The case fields that are read together, so that they are cut at each other's changes. None if there is only one. */
  readonly fields: readonly string[];
  readonly condition: MappedText | null = null;
  /** One for a plain line, none for a guard, one or two after a condition. */
  readonly branches: readonly MappedText[];

  constructor(
    private readonly line: MappedText,
    private readonly ruleFunction: RuleFunction,
  ) {
    const tokens = tokenize(line);
    const fields = new Set(tokens.filter(({ text }) => text.startsWith('^^')).map(({ text }) => text.slice(2)));
    this.fields = fields.size > 1 ? [...fields] : [];
    if (tokens[0]?.text !== '?') {
      this.branches = [this.statement(tokens, 0)];
      return;
    }
    const signs = tokens.filter(({ text }, index) => index === 0 || text === '?=' || text === '?!');
    if (!['?', '??=', '??=?!'].includes(signs.map(({ text }) => text).join(''))) {
      refuse(line.placeOf(0), 'A condition has the form ? test, ? test ?= action, or ? test ?= action ?! action');
    }
    const [condition = null, ...branches] = signs.map((sign, index) => {
      const part = tokens.filter(({ start }) => start > sign.start && start < (signs[index + 1]?.start ?? Infinity));
      return index === 0 ? this.expression(part, sign.end) : this.statement(part, sign.end);
    });
    this.condition = condition;
    this.branches = branches;
  }

  private reference({ text, start }: Token): Reference {
    return translateReference(
      text,
      this.ruleFunction,
      this.fields.length > 0 ? FIELDS_VARIABLE : null,
      this.line.placeOf(start),
    );
  }

  private statement(tokens: readonly Token[], position: number): MappedText {
    const [target, sign] = tokens;
    if (target?.kind !== 'reference' || sign?.text !== '=') return this.expression(tokens, position);
    const write = target.text.startsWith('^#') ? null : this.reference(target).write;
    if (!write) refuse(this.line.placeOf(target.start), `${target.text} cannot be assigned to`);
    return this.expression(tokens.slice(2), sign.end).wrapped(`${write}(`, '))');
  }

  private expression(tokens: readonly Token[], position: number): MappedText {
    const [first, last] = [tokens[0], tokens.at(-1)];
    if (!first || !last) return refuse(this.line.placeOf(position), 'An expression is missing');
    const edits = tokens.flatMap((token, index) => this.translateToken(token, tokens[index + 1]));
    const end = last.text === ';' ? last.start : last.end;
    const shifted = edits.map((edit) => ({ ...edit, start: edit.start - first.start, end: edit.end - first.start }));
    return this.line.slice(first.start, end).edited(shifted);
  }

  private translateToken(token: Token, next: Token | undefined): Edit[] {
    const { kind, text, start, end } = token;
    const replacedBy = (replacement: string | undefined): Edit[] =>
      replacement ? [{ start, end, text: replacement }] : [];
    if (kind === 'word') return replacedBy(LOGICAL_WORDS.get(text.toLowerCase()));
    if (kind === 'number') return /^\d{1,9}$|m$/i.test(text) ? [] : replacedBy(`${text}m`);
    if (text.startsWith("'"))
      return replacedBy(`"${text.slice(1, -1).replace(/\\.|"/g, (it) => (it === '"' ? '\\"' : it))}"`);
    if (kind !== 'reference') return [];
    if (text.startsWith('^#')) {
      if (next?.text !== '(')
        refuse(this.line.placeOf(start), `A lookup needs a key or an amount, as in ${text}('key')`);
      return [{ start, end: next.end, text: `GetLookupValue("${text.slice(2)}", ` }];
    }
    return replacedBy(this.reference(token).read);
  }
}
