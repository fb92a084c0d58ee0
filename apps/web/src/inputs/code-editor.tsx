import './code-editor.css';
import { javascript } from '@codemirror/lang-javascript';
import { StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { csharp } from '@codemirror/legacy-modes/mode/clike';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import type { EditorState, Extension } from '@codemirror/state';
import { classHighlighter } from '@lezer/highlight';
import { Input, useComputedColorScheme } from '@mantine/core';
import type { RuleLanguage } from '@wagewright/values';
import { basicSetup, EditorView } from 'codemirror';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { styleNonce } from '../policy';

interface CodeEditorProps {
  readonly label: string;
  readonly description?: string;
  /** Null for actions. */
  readonly language: RuleLanguage | null;
  readonly value: string;
  readonly onChange: (value: string) => void;
  /** The compiler's messages. Those with a line and a column are marked there. */
  readonly faults: readonly string[];
}

function languageSupport(language: RuleLanguage | null): Extension {
  if (language === null) return [];
  return language === 'typescript' ? javascript({ typescript: true }) : StreamLanguage.define(csharp);
}

function toDiagnostics(state: EditorState, faults: readonly string[]): Diagnostic[] {
  return faults.flatMap((fault) => {
    const [, before = '', lineText, columnText, message = ''] =
      /^(.*?)line (\d+), column (\d+): (.*)$/s.exec(fault) ?? [];
    const isInAnotherScript = /, script /.test(before);
    const number = Number(lineText);
    if (isInAnotherScript || !(number >= 1 && number <= state.doc.lines)) return [];
    const line = state.doc.line(number);
    const from = Math.min(line.from + Math.max(Number(columnText) - 1, 0), line.to);
    return { from, to: state.wordAt(from)?.to ?? line.to, severity: 'error', message };
  });
}

export default function CodeEditor({
  label,
  description,
  language,
  value,
  onChange,
  faults,
}: CodeEditorProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView | null>(null);
  const isDark = useComputedColorScheme() === 'dark';
  const changed = useEffectEvent(onChange);
  const currentText = useEffectEvent(() => value);

  useEffect(() => {
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      doc: currentText(),
      extensions: [
        basicSetup,
        lintGutter(),
        languageSupport(language),
        syntaxHighlighting(classHighlighter),
        EditorView.lineWrapping,
        EditorView.darkTheme.of(isDark),
        EditorView.cspNonce.of(styleNonce),
        // Escape closes the editor's own lists, and must not close the dialog with them.
        EditorView.contentAttributes.of({ 'aria-label': label, 'data-mantine-stop-propagation': 'true' }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
      ],
    });
    setView(editor);
    return () => editor.destroy();
  }, [language, isDark, label]);

  const allFaults = JSON.stringify(faults);
  useEffect(() => {
    view?.dispatch(setDiagnostics(view.state, toDiagnostics(view.state, JSON.parse(allFaults) as string[])));
  }, [view, allFaults]);

  return (
    <Input.Wrapper
      label={label}
      labelElement="div"
      description={description}
      error={faults.join('\n')}
      errorProps={{ className: 'text-as-typed', role: 'alert' }}
    >
      <div ref={parent} className="code-editor" style={{ marginBottom: 4 }} />
    </Input.Wrapper>
  );
}
