import type { Language } from 'highlight.js';
import highlighter from 'highlight.js/lib/core';
import c from 'highlight.js/lib/languages/c';
import json from 'highlight.js/lib/languages/json';
import python from 'highlight.js/lib/languages/python';
import typescript from 'highlight.js/lib/languages/typescript';
import verilog from 'highlight.js/lib/languages/verilog';
import plcopen from 'highlight.js/lib/languages/xml';
import { ST_WORDS } from '../../../src-core/formats/export/languages/reserved';
import type { Target } from '../../../src-core/formats/export/targets';

export type CodeTarget = Exclude<Target, 'report' | 'handover'>;

const { C_BLOCK_COMMENT_MODE, COMMENT, NUMBER_MODE, QUOTE_STRING_MODE } = highlighter;

// highlight.js has no grammar for these four.
const st = (): Language => ({
  case_insensitive: true,
  keywords: { keyword: [...ST_WORDS], literal: ['true', 'false'] },
  contains: [
    COMMENT(/\(\*/, /\*\)/),
    { scope: 'keyword', begin: /\b(END|VAR|BOOL_TO)_[A-Z_]+\b/ },
    NUMBER_MODE,
  ],
});
const aiger = (): Language => ({
  contains: [
    { scope: 'keyword', begin: /^(aag|[ilo]\d+)\b/ },
    { scope: 'comment', begin: /^c$/, end: /(?![^])/ },
  ],
});
const hoa = (): Language => ({
  contains: [
    C_BLOCK_COMMENT_MODE,
    QUOTE_STRING_MODE,
    { scope: 'keyword', begin: /^([\w-]+:|--\w+--)/ },
  ],
});
const dot = (): Language => ({
  keywords: ['digraph', 'node', 'edge'],
  contains: [C_BLOCK_COMMENT_MODE, QUOTE_STRING_MODE, NUMBER_MODE],
});

const GRAMMARS = { c, python, typescript, st, plcopen, verilog, aiger, hoa, dot, json };
for (const [name, grammar] of Object.entries(GRAMMARS)) highlighter.registerLanguage(name, grammar);

/** HTML in which the text is escaped, and its parts are marked with classes. */
export function highlighted(text: string, language: CodeTarget): string {
  return highlighter.highlight(text, { language, ignoreIllegals: true }).value;
}
