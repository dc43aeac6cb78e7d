/**
 * Nothing refers to the page around `article`, so the window can show the report with the same rules.
 * The rules for shapes name no ancestor, since a copy that `<use>` makes has none.
 */
export const REPORT_STYLE = `
article {
  --ink: #1d2433; --muted: #586174; --paper: #fff; --raised: #f3f5f8; --border: #dadee6;
  --good: #146c43; --good-soft: #dff3e7; --warn: #855400; --warn-soft: #fdf0d2;
  --bad: #b42331; --bad-soft: #fde8e9;
  box-sizing: border-box; max-width: 1040px; margin: 0 auto; padding: 32px;
  background: var(--paper); color: var(--ink); overflow-wrap: break-word;
  font: 14px/1.5 'Segoe UI', -apple-system, 'Helvetica Neue', 'Noto Sans', Arial, sans-serif;
}
@media screen and (prefers-color-scheme: dark) {
  article {
    --ink: #e6e9f0; --muted: #a3acbd; --paper: #1c2029; --raised: #282d39; --border: #3d4554;
    --good: #74d6a0; --good-soft: #183528; --warn: #f0c263; --warn-soft: #3a2f15;
    --bad: #ff9aa2; --bad-soft: #432126;
  }
}
article h1 { margin: 0; font-size: 28px; line-height: 1.2; }
article h2 { margin: 36px 0 8px; font-size: 18px; break-after: avoid; }
article p, article ul { margin: 4px 0; }
article ul { padding-left: 18px; }
article code { font: 12px/1.5 ui-monospace, Consolas, 'Liberation Mono', monospace; }
article table { width: 100%; border-collapse: collapse; table-layout: fixed; }
article th, article td { padding: 6px 16px 6px 0; text-align: left; vertical-align: top; }
article th { color: var(--muted); font-size: 12px; }
article tr { border-bottom: 1px solid var(--border); break-inside: avoid; }
article dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 6px 24px; }
article dt { font-weight: 600; }
article dd { margin: 0; }
article summary { cursor: pointer; }
article .muted { color: var(--muted); }
article .good { background: var(--good-soft); color: var(--good); }
article .warn { background: var(--warn-soft); color: var(--warn); }
article .bad { background: var(--bad-soft); color: var(--bad); }
article .verdict { margin: 16px 0; padding: 12px 16px; border-radius: 6px; font-weight: 600; }
article .level { padding: 1px 8px; border-radius: 10px; font-weight: 600; white-space: nowrap; }
article .levels th:nth-child(1) { width: 34%; }
article .levels th:nth-child(2) { width: 180px; }
article .states th:is(:first-child, :last-child) { width: 72px; }
article svg { display: block; max-width: 100%; margin: 12px 0; break-inside: avoid; }
text { text-anchor: middle; fill: var(--ink); }
.name { font-weight: 600; }
.detail { fill: var(--muted); }
.body { fill: var(--raised); stroke: var(--ink); vector-effect: non-scaling-stroke; }
:is(.critical, .start) { stroke-width: 3; }
.avoid { fill: var(--warn-soft); }
.initializing { stroke-dasharray: 6 3; }
.bus { stroke: var(--ink); stroke-width: 3.5; }
.wire { fill: none; stroke: var(--muted); stroke-width: 1.5; }
.symbol { fill: none; stroke: var(--ink); stroke-width: 1.2; stroke-linejoin: round; }
:is(.open, .gap) { fill: var(--paper); }
:is(.open, .closed) { stroke: var(--ink); stroke-width: 1.5; }
.closed { fill: var(--ink); }
.passage { stroke: var(--muted); opacity: 0.6; }
.opening { fill: var(--paper); stroke: var(--muted); }
.dot { fill: var(--ink); }
`;
