// The LTL track of SYNTCOMP, from a checkout of github.com/SYNTCOMP/benchmarks.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { csvParse } from 'd3-dsv';
import { randomFrom } from '../generate';

const NOT_PARAMETERS = ['refsize', 'status'];

/** A file, or a template once for each row of the table of parameters beside it. */
function instancesIn(file) {
  const name = basename(file, '.tlsf');
  const table = join(dirname(file), `${name}.csv`);
  if (!existsSync(table)) return [{ name, file, parameters: {} }];
  return csvParse(readFileSync(table, 'utf8')).map((row) => {
    const settings = Object.entries(row).filter(([key]) => !NOT_PARAMETERS.includes(key));
    return {
      name: [name, ...settings.map((setting) => setting.join('='))].join(' '),
      file,
      parameters: Object.fromEntries(settings.map(([key, value]) => [key, Number(value)])),
    };
  });
}

/** Up to `count` instances of each family, which is a folder at the top of the track. */
export function sampleOf(folder, seed, count) {
  const track = existsSync(join(folder, 'tlsf')) ? join(folder, 'tlsf') : folder;
  const random = randomFrom(seed);
  const families = readdirSync(track, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
  return families.sort().flatMap((family) => {
    const all = readdirSync(join(track, family), { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.tlsf'))
      .sort()
      .flatMap((path) => instancesIn(join(track, family, path)));
    return random.sample(all, Math.min(count, all.length)).map((one) => ({ family, ...one }));
  });
}
