import { REPORT_STYLE } from '../report/style';

/** The paper's size is the printer's: all fits both A4 and Letter. */
export function handoverStyle(name: string, identity: string): string {
  return `${REPORT_STYLE}
article { overflow-wrap: anywhere; }
article ol { margin: 0; padding-left: 24px; }
article table { margin-top: 8px; }
article th, article td { padding: 3px 5px; border: 1px solid var(--border); }
article thead th { border-bottom-color: var(--ink); color: var(--ink); overflow-wrap: normal; }
article .band th { background: var(--raised); color: var(--ink); font-size: inherit; }
article .band code { font-weight: 400; }
article td.code { font-family: ui-monospace, Consolas, 'Liberation Mono', monospace; font-size: 0.9em; }
article .number { text-align: right; font-variant-numeric: tabular-nums; }
article td.tick::before {
  content: ''; display: block; width: 11px; height: 11px; margin: 2px auto; border: 1px solid var(--ink);
}
article .form td { height: 56px; }
article .band, article .note { break-after: avoid; }
article .group, article .form { break-inside: avoid; }
@media print {
  body { margin: 0; }
  article { --border: #9aa1ae; max-width: none; padding: 0 1px; font-size: 9pt; line-height: 1.35; }
  article h2 { margin-top: 20px; font-size: 13pt; }
  article thead th, article code { font-size: 8pt; }
  article .verdict { border: 1px solid; }
  article .fresh { break-before: page; }
  article .fresh h2 { margin-top: 0; }
  article svg { max-height: 205mm; }
  article p:has(+ svg) { break-after: avoid; }
}
@page {
  margin: 18mm 14mm;
  font: 8pt Arial, sans-serif;
  @top-left { content: ${cssString(name)}; }
  @top-right { content: 'Handover pack'; }
  @bottom-left { content: ${cssString(identity)}; }
  @bottom-right { content: 'Page ' counter(page) ' of ' counter(pages); }
}
`;
}

function cssString(text: string): string {
  const escape = (mark: string): string => `\\${mark.codePointAt(0)!.toString(16)} `;
  return `'${text.replace(/[^A-Za-z0-9 ]/gu, escape)}'`;
}
