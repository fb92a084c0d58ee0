import type { Identifier, Node, NumericLiteral, ObjectMethod, ObjectProperty } from '@babel/types';
import { Decimal } from '@wagewright/values';
import { refuse } from '../diagnostics';
import { Constants, lineMark } from '../emitted-code';
import type { MappedText } from '../mapped-text';
import { didYouMean } from '../suggestions';
import { namesScopedTo } from './declarations';
import { type NodeRewriter, rewriteCall, rewriteKey, rewriteMember, rewriteOperator } from './operators';
import type { OuterNames } from './outer-names';
import { childrenOf, endOf, startOf } from './syntax';

const TYPES_ONLY = /^TS(TypeAnnotation|TypeParameter(Declaration|Instantiation))$/;
const TYPE_DECLARATIONS = /^TS(InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction)$/;
const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/^Class|^Super$|^ThisExpression$/, 'Classes and "this" are not supported in rules; use functions and objects'],
  [/^TSEnum/, 'Enums are not supported in rules; use text or an object'],
  [/^TryStatement$/, 'Rules cannot catch errors: an error must stop the payrun'],
  [/^BigIntLiteral$/, 'All numbers are exact; leave out the n'],
  [/^(Await|Yield)Expression$/, 'Rules run at once, without async functions or generators'],
  [/^(Export(Default|All)Declaration)$/, 'Only named exports are supported'],
  [/^(TS|TaggedTemplate|MetaProperty|Import|Debugger)/, 'This construct is not supported in rules'],
];

/** Copies TypeScript to JavaScript, without its types and with exact arithmetic in place of the language's own. */
export class Rewriter implements NodeRewriter {
  readonly constants = new Constants();
  private readonly scopes: (readonly string[])[] = [];

  constructor(
    readonly source: MappedText,
    private readonly outerNames: OuterNames,
  ) {}

  refuse(node: Node, message: string): never {
    return refuse(this.source.placeOf(startOf(node)), message);
  }

  isLocal(name: string): boolean {
    return this.scopes.some((names) => names.includes(name));
  }

  /** The line breaks between two nodes, for code that puts other signs between them. */
  breaksBetween(left: Node, right: Node): string {
    return this.source.text.slice(endOf(left), startOf(right)).replace(/[^\n]/g, '');
  }

  /** The node's own text, with each child rewritten. */
  copy(node: Node, rewriteChild: (child: Node) => string = (child) => this.rewrite(child)): string {
    let code = '';
    let position = startOf(node);
    for (const child of childrenOf(node)) {
      code += this.source.text.slice(position, startOf(child)) + rewriteChild(child);
      position = endOf(child);
    }
    return code + this.source.text.slice(position, endOf(node));
  }

  /** Copies the node, and passes one child through a function of the runtime. */
  copyWrapping(node: Node, wrapped: Node | null | undefined, helper: string): string {
    return this.copy(node, (child) =>
      child === wrapped ? ` $ww.${helper}((${this.rewrite(child)}))` : this.rewrite(child),
    );
  }

  rewrite(node: Node): string {
    this.scopes.push(namesScopedTo(node));
    const isStatement = node.type.endsWith('Statement') && node.type !== 'BlockStatement';
    const mark = isStatement ? lineMark(this.source.placeOf(startOf(node)).line) : '';
    const code = mark + this.rewriteBare(node);
    this.scopes.pop();
    return code;
  }

  private rewriteBare(node: Node): string {
    if (TYPES_ONLY.test(node.type)) return '';
    if (TYPE_DECLARATIONS.test(node.type) || ('declare' in node && node.declare)) return ';';
    if (('async' in node && node.async) || ('generator' in node && node.generator)) {
      this.refuse(node, 'Rules run at once, without async functions or generators');
    }
    switch (node.type) {
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
        return this.rewrite(node.expression);
      case 'ImportDeclaration':
        // Editors need imports. The names that scripts export are in scope without them.
        for (const specifier of node.importKind === 'type' ? [] : node.specifiers) {
          const isPlain =
            specifier.type === 'ImportSpecifier' && startOf(specifier.imported) === startOf(specifier.local);
          if (!isPlain) this.refuse(specifier, 'Import names as they are exported, as in import { tax } from …');
        }
        return ';';
      case 'ExportNamedDeclaration':
        if (node.source) this.refuse(node, 'A script can export only what it declares');
        return node.declaration ? this.rewrite(node.declaration) : ';';
      case 'Identifier':
        return this.rewriteName(node);
      case 'NumericLiteral':
        return this.rewriteNumber(node);
      case 'ObjectProperty':
      case 'ObjectMethod':
        return this.rewriteProperty(node);
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return rewriteMember(this, node, this.rewrite(node.object));
      case 'CallExpression':
      case 'OptionalCallExpression':
        return rewriteCall(this, node);
      case 'NewExpression':
        return this.copy(node, (child) => (child === node.callee ? `(${this.rewrite(child)})` : this.rewrite(child)));
      case 'IfStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement':
      case 'ConditionalExpression':
        return this.copyWrapping(node, node.test, 'settled');
      case 'SwitchStatement':
        return this.copyWrapping(node, node.discriminant, 'identity');
      case 'SwitchCase':
        return this.copyWrapping(node, node.test, 'identity');
      case 'ThrowStatement':
        return this.copyWrapping(node, node.argument, 'thrown');
      case 'LabeledStatement':
      case 'BreakStatement':
      case 'ContinueStatement':
        return this.copy(node, (child) => (child === node.label ? node.label.name : this.rewrite(child)));
      default: {
        const [, reason] = REFUSED.find(([types]) => types.test(node.type)) ?? [];
        return reason ? this.refuse(node, reason) : (rewriteOperator(this, node) ?? this.copy(node));
      }
    }
  }

  private rewriteName(node: Identifier): string {
    const { name } = node;
    if (name.startsWith('$ww')) this.refuse(node, 'Names that start with $ww are reserved');
    if (this.isLocal(name)) return name;
    const code = this.outerNames.get(name);
    if (code === null) this.refuse(node, `${name} is exported by more than one script`);
    const hint = name === 'Date' ? '; use date(…) or evaluationDate' : '';
    return code ?? this.refuse(node, `${name} is not known here${hint || didYouMean(name, this.outerNames.keys())}`);
  }

  private rewriteNumber(node: NumericLiteral): string {
    const written = this.source.text.slice(startOf(node), endOf(node));
    const digits = written.replaceAll('_', '');
    if (/^(\d+|0[xob].+)$/i.test(digits) && Number.isSafeInteger(node.value)) return written;
    const number = Decimal.tryParse(digits.replace(/^\./, '0.').replace(/\.(?!\d)/, ''));
    if (!number) this.refuse(node, 'The number is too large');
    return this.constants.intern(`$ww.literal("${number.toString()}")`);
  }

  private rewriteProperty(node: ObjectProperty | ObjectMethod): string {
    const key = rewriteKey(this, node.key, node.computed);
    if (node.type === 'ObjectProperty' && node.shorthand) return `${key}: ${this.rewrite(node.value)}`;
    return this.copy(node, (child) => (child === node.key ? key : this.rewrite(child)));
  }
}
