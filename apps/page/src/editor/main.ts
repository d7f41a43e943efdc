// The text editor. It is a script of its own, which loads when a file is first edited.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { javascript } from '@codemirror/legacy-modes/mode/javascript';
import { lua } from '@codemirror/legacy-modes/mode/lua';
import { properties } from '@codemirror/legacy-modes/mode/properties';
import { python } from '@codemirror/legacy-modes/mode/python';
import { shell } from '@codemirror/legacy-modes/mode/shell';
import { html } from '@codemirror/legacy-modes/mode/xml';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';

export interface EditorOptions {
  readonly name: string;
  readonly text: string;
  readonly onChange: (text: string) => void;
  readonly onApply: () => void;
}

/** Tried on the file's name and its first line, with a space between. */
const LANGUAGES = [
  [/\.sh | #!.*\b(ba|a|da)?sh\b|^\.?(profile|rc\.local) /, shell],
  [/\.lua | #!.*lua/, lua],
  [/\.py | #!.*python/, python],
  [/\.(js|json) /, javascript],
  [/\.(html?|xml|svg) /, html],
  [/\.(conf|cfg|ini|service|properties) /, properties],
] as const;

const colours = HighlightStyle.define([
  { tag: [tags.comment, tags.meta], color: 'var(--muted)', fontStyle: 'italic' },
  { tag: [tags.keyword, tags.tagName, tags.heading], color: 'var(--keyword)' },
  { tag: [tags.string, tags.quote], color: 'var(--good)' },
  { tag: [tags.number, tags.atom, tags.attributeName], color: 'var(--warning)' },
  { tag: [tags.definition(tags.variableName), tags.standard(tags.variableName)], color: 'var(--accent)' },
]);

const theme = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: '13px/1.65 var(--mono)' },
  '.cm-content': { padding: '10px 0', caretColor: 'var(--ink)' },
  '.cm-gutters': { border: 'none', background: 'var(--wash)', color: 'var(--muted)', padding: '0 4px' },
  '.cm-line': { padding: '0 12px' },
  '.cm-activeLine': { background: 'color-mix(in srgb, var(--accent) 7%, transparent)' },
  '.cm-panels': { background: 'var(--wash)', color: 'var(--ink)', borderColor: 'var(--line)' },
  '.cm-button, .cm-textfield': {
    background: 'var(--card)',
    border: '1px solid var(--line)',
    color: 'inherit',
  },
});

/** Returns a way to remove it. */
export function openEditor(host: HTMLElement, { name, text, onChange, onApply }: EditorOptions): () => void {
  // Left to itself, CodeMirror would change every line's end to \n. This way, what is not typed keeps its bytes.
  const lineEnd = text.includes('\r\n') && !/(?<!\r)\n/.test(text) ? '\r\n' : '\n';
  const language = LANGUAGES.find(([pattern]) =>
    pattern.test(`${name} ${text.slice(0, 80).split('\n')[0]}`),
  )?.[1];
  const view = new EditorView({
    // In a shadow root its styles need no <style>, which the server's security policy forbids.
    parent: host.attachShadow({ mode: 'open' }),
    doc: text,
    extensions: [
      EditorState.lineSeparator.of(lineEnd),
      EditorView.clipboardInputFilter.of((pasted) => pasted.replace(/\r?\n/g, lineEnd)),
      // A dropped file is an upload. CodeMirror would also paste it into the text.
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => !!dataTransfer?.files.length }),
      EditorView.contentAttributes.of({ 'aria-label': `Text of ${name}`, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.sliceDoc())),
      keymap.of([
        { key: 'Mod-s', run: () => (onApply(), true) },
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
      ]),
      [lineNumbers(), highlightActiveLine(), highlightSpecialChars(), history(), bracketMatching(), search()],
      [theme, syntaxHighlighting(colours), language ? StreamLanguage.define(language) : []],
    ],
  });
  view.focus();
  return () => view.destroy();
}
