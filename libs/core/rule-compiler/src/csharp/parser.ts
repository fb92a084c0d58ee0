import { createRequire } from 'node:module';
import { Language, Parser } from 'web-tree-sitter';
import { refuse } from '../diagnostics';
import { MAX_NESTING, MAX_PARSE_MILLISECONDS, TOO_DEEP } from '../limits';
import type { MappedText } from '../mapped-text';
import { findTreeRepairs, findTokenRepairs } from './repairs';
import { Syntax, UNUSED_VALUE } from './syntax';

const GRAMMAR = '@vscode/tree-sitter-wasm/wasm/tree-sitter-c-sharp.wasm';
const STATEMENT_WORDS = ['return', 'var', 'if', 'for', 'foreach', 'while', 'do', 'try', 'const', 'throw'];
const SHOWN_CHARACTERS = 20;

function faultIn(root: Syntax): Syntax | undefined {
  return root.descendants().find((node) => node.fault !== null || (node.type === 'identifier' && node.text === ''));
}

function tokensOutsideLambdas(node: Syntax): Syntax[] {
  if (node.fault === 'missing') return [];
  return node.parts.length === 0 || node.type === 'lambda_expression'
    ? [node]
    : node.parts.flatMap(tokensOutsideLambdas);
}

function refuseFault(fault: Syntax): never {
  // This is how the grammar makes a statement of a plain value.
  if (fault.fault === 'missing' && ['!', '++', '--'].includes(fault.type)) fault.refuse(UNUSED_VALUE);
  if (fault.fault !== 'unexpected') {
    fault.refuse(`Syntax error: ${fault.type === 'identifier' ? 'a value or name' : `"${fault.type}"`} is missing`);
  }
  const shown = fault.text.replace(/^\{(return )?/, '').replace(/\n;\}$/, '');
  return fault.refuse(`Syntax error at "${shown.trim().split('\n')[0]?.slice(0, SHOWN_CHARACTERS)}"`);
}

/** The statements inside the braces that the text was put in. Null if the text closed them itself. */
function unwrapStatements(root: Syntax): Syntax[] | null {
  const [only, ...others] = root.children;
  const block = only?.children[0];
  return block?.type === 'block' && others.length === 0 ? block.children : null;
}

export class CSharpParser {
  private constructor(private readonly parser: Parser) {}

  static async create(): Promise<CSharpParser> {
    await Parser.init();
    const language = await Language.load(createRequire(import.meta.url).resolve(GRAMMAR));
    return new CSharpParser(new Parser().setLanguage(language));
  }

  parseExpression(source: MappedText): Syntax {
    const root = this.parse(source.wrapped('{return ', '\n;}'));
    const fault = faultIn(root);
    if (fault) refuseFault(fault);
    const [statement, ...others] = unwrapStatements(root) ?? [];
    const expression = others.length === 0 ? statement?.children[0] : undefined;
    return expression ?? refuse(source.placeOf(0), 'One expression is expected here');
  }

  /** A rule is one expression, or else a list of statements whose last semicolon may be left out. */
  parseRule(source: MappedText): Syntax | Syntax[] {
    const root = this.parse(source.wrapped('{', '\n;}'));
    // Without the braces and the semicolon that were put around it.
    const written = tokensOutsideLambdas(root).slice(1, -2);
    const isList = written.some(({ type }) => type === ';') || STATEMENT_WORDS.includes(written[0]?.text ?? 'return');
    if (!isList) return this.parseExpression(source);
    const fault = faultIn(root);
    if (fault) refuseFault(fault);
    return (
      unwrapStatements(root) ?? refuse(source.placeOf(source.text.length), 'Syntax error: there is one "}" too many')
    );
  }

  /** A whole file. */
  parseScript(source: MappedText): Syntax {
    // A directive on the last line needs its line break.
    const root = this.parse(source.wrapped('', '\n'));
    const fault = faultIn(root);
    return fault ? refuseFault(fault) : root;
  }

  private parse(source: MappedText): Syntax {
    const deadline = performance.now() + MAX_PARSE_MILLISECONDS;
    let text = source;
    for (let round = 0; round < MAX_NESTING; round += 1) {
      const root = this.parseOnce(text, deadline);
      const ofTokens = /\[\s*\]|\{\{\{|<\s*\(/.test(text.text) ? findTokenRepairs(root) : [];
      const repairs = ofTokens.length > 0 || faultIn(root) ? ofTokens : findTreeRepairs(root);
      if (repairs.length === 0) return root;
      text = text.edited(repairs);
    }
    return refuse(source.placeOf(0), TOO_DEEP);
  }

  private parseOnce(source: MappedText, deadline: number): Syntax {
    this.parser.reset();
    const tree = this.parser.parse(source.text, null, { progressCallback: () => performance.now() > deadline });
    if (!tree) refuse(source.placeOf(0), 'The code takes too long to read; split it up');
    try {
      return new Syntax(tree.rootNode, source);
    } finally {
      tree.delete();
    }
  }
}
