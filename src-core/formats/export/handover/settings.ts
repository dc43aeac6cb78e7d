// The settings, and the outages that they lead to.
import { range } from '../../../base/collections';
import { grouped } from '../../../base/words';
import type { Assessment } from '../../../sequencer/assessment';
import type { Outage } from '../../../sequencer/outages';
import { formatSeconds, SETTINGS, TIMING_FIELDS, type Setting } from '../../../sequencer/timing';
import type { Cell, Column, Section } from './document';
import type { Subject } from './subject';

const MOST_BREACHES = 5000;
const LASTING = 'Stays dark';
const LOAD: Column = { heading: 'Load', width: 28 };
const FAULTS: Column = { heading: 'With a fault of', width: 38 };
const LIMIT: Column = { heading: 'Allowed (s)', width: 13, look: 'number' };

const seconds = (milliseconds: number): number => Number(formatSeconds(milliseconds));
const keysOf = <T extends object>(fields: T): (keyof T)[] => Object.keys(fields) as (keyof T)[];

export function settingSection({ sequencing: { site }, names }: Subject): Section {
  const row = (setting: Setting, owner: string, time: number): Cell[] => {
    const { name, help, fallback } = SETTINGS[setting];
    return [name, owner, seconds(time), fallback, help];
  };
  const general = keysOf(TIMING_FIELDS.timing)
    .filter((setting) => setting !== 'turnTime' || site.turnTime > 0)
    .map((setting) => row(setting, 'All', site[setting]));
  const ofStandbys = range(site.supplyCount)
    .filter((supply) => site.isStandby[supply])
    .flatMap((supply) =>
      keysOf(TIMING_FIELDS.supply).map((s) => row(s, names.nodes[supply], site[s][supply])),
    );
  return {
    title: 'Settings',
    notes: ['If a setting changes, every time in this pack may change with it. Export it again.'],
    columns: [
      { heading: 'Setting', width: 18 },
      { heading: 'For', width: 20 },
      { heading: 'Value (s)', width: 11, look: 'number' },
      { heading: 'Default (s)', width: 11, look: 'number' },
      { heading: 'Meaning', width: 60 },
      { heading: 'As left (s)', width: 13, look: 'entry' },
    ],
    groups: [{ rows: [...general, ...ofStandbys] }],
    startsPage: true,
  };
}

export function outageSections(subject: Subject, assessment: Assessment): Section[] {
  const { outageBreaches = [] } = assessment;
  const breaches: Section = {
    title: 'Breaches',
    notes: ['Each allowed set of faults that leaves a load dark for longer than its maxOutage.'],
    columns: [LOAD, { heading: 'Outage (s)', width: 14, look: 'number' }, FAULTS, LIMIT],
    groups: [
      {
        rows: outageBreaches
          .slice(0, MOST_BREACHES)
          .map((breach) => [...outageCells(subject, breach), breach.maxOutage]),
      },
    ],
    leftOut:
      outageBreaches.length > MOST_BREACHES
        ? [
            `Only the first ${grouped(MOST_BREACHES)} of ${grouped(outageBreaches.length)} are here.`,
          ]
        : [],
    mostPrinted: 200,
  };
  return [outageSection(subject, assessment), ...(outageBreaches.length > 0 ? [breaches] : [])];
}

function outageSection(subject: Subject, assessment: Assessment): Section {
  const { outages, outageBreaches = [], sequencer } = assessment;
  const { site, maxOutages } = subject.sequencing;
  const breached = new Set(outageBreaches.map(({ load }) => load));
  const kept = sequencer.outagesAreLowerBounds ? 'None seen' : 'No';
  const rows = (outages ?? []).map((outage, load) => {
    const limit = maxOutages.get(site.firstLoad + load);
    const verdict = breached.has(outage.load) ? 'YES' : kept;
    const judged = limit === undefined ? [] : [seconds(limit), verdict];
    return [...outageCells(subject, outage), outage.transferSeconds, ...judged];
  });
  return {
    title: 'Outages',
    notes: [
      `Each load’s longest outage over the allowed sets of faults, with switches and generators that work. “${LASTING}” means for as long as the faults last. A transfer is an outage that the sequencer ends.`,
      ...(sequencer.outagesAreLowerBounds
        ? ['The faults were tried at one moment of the turns only, so an outage may be longer.']
        : []),
    ],
    columns: [
      LOAD,
      { heading: 'Longest outage (s)', width: 14, look: 'number' },
      FAULTS,
      { heading: 'Longest transfer (s)', width: 14, look: 'number' },
      LIMIT,
      { heading: 'Breached', width: 12 },
    ],
    groups: [{ rows }],
    leftOut: outages ? [] : ['The outages were not measured, so no maxOutage has been checked.'],
    mostPrinted: 500,
  };
}

function outageCells({ names }: Subject, { load, seconds, faults }: Outage): Cell[] {
  const cause = names.ofOthers(faults) || (seconds === 0 ? '' : 'None');
  return [names.ofLoads([load]), seconds ?? LASTING, cause];
}
