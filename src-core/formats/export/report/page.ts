import { Markup, markup } from './markup';

/** A page that needs no other file, and runs no script. */
export function pageOf(title: string, style: string, article: Markup): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Markup(style)}</style>
</head>
<body>
<main>
${article}
</main>
</body>
</html>
`.text;
}

/** What `pageOf` was given. The user's text is escaped, so it holds none of these tags. */
export function partsOfPage(page: string): { style: string; article: string } {
  const inside = (tag: string): string =>
    page.slice(page.indexOf(`<${tag}>`) + tag.length + 2, page.lastIndexOf(`</${tag}>`));
  return { style: inside('style'), article: inside('main') };
}
