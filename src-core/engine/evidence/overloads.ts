// Which bounds to add up for a counting argument: those behind the minimum cut of a flow.
import type { Ledger, Need } from '../../controller/evidence/counting';
import type { Claim } from '../../controller/evidence/refutation';
import { Flow, type Item } from '../stepwise/flow';

/** The indices of bounds that the claims overload even if a need may be split among its signals. */
export function overloadedBounds(ledger: Ledger, claims: readonly Claim[]): number[] | undefined {
  const entries = claims.map(({ rule, rung }) => ledger.soft[rule][rung]);
  const steady = [...ledger.hard, ...entries.flatMap(({ needs, recurs }) => (recurs ? [] : needs))];
  const turns = entries.filter(({ recurs }) => recurs).map(({ needs }) => needs);
  const itemOf = itemsIn(ledger);
  const needs = [...steady, ...turns.flat()];
  const placeAll = (flow: Flow, some: readonly Need[]): Set<number> | undefined => {
    for (const need of some) {
      const full = flow.augment(needs.indexOf(need));
      if (full) return full;
    }
    return undefined;
  };
  const flow = new Flow(
    needs.map(itemOf),
    ledger.bounds.map(({ bound }) => Math.max(0, bound)),
  );
  let full = placeAll(flow, steady);
  for (const turn of turns) full ??= placeAll(flow.copy(), turn);
  return full && [...full];
}

/** A signal draws on a bound that it shares with another need, such as a supply's capacity. */
function itemsIn({ bounds, hard, soft }: Ledger): (need: Need) => Item {
  const needs = [...hard, ...soft.flat().flatMap((entry) => entry.needs)];
  const needOf = new Map(needs.flatMap((need) => need.map((signal) => [signal, need[0]] as const)));
  const draws = new Map<string, { bin: number; weight: number }>();
  bounds.forEach(({ terms }, bin) => {
    if (new Set(terms.flatMap(({ signal }) => needOf.get(signal) ?? [])).size <= 1) return;
    for (const { signal, weight } of terms) draws.set(signal, { bin, weight });
  });
  return (need) => {
    const own = need.flatMap((signal) => draws.get(signal) ?? []);
    const weight = own.length < need.length ? 0 : Math.min(...own.map((draw) => draw.weight));
    return { weight, bins: [...new Set(own.map(({ bin }) => bin))] };
  };
}
