export function baseNameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** The file's name without its endings, as a name for a project. */
export function stemOf(path: string): string {
  return baseNameOf(path).replace(/(\.building|\.site|\.lif)?\.\w+$/i, '') || 'Imported';
}
