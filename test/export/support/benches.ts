import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The export tests run side by side, so their folders last for the whole run. */
export default function setUp({ provide }) {
  const benches = mkdtempSync(join(tmpdir(), 'leeway-export-'));
  provide('benches', benches);
  return () => rmSync(benches, { recursive: true, force: true });
}
