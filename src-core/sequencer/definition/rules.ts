// The written hard rules that speak of one step, such as interlocks, on the last survey.
import type { Sequencer } from './memory';

export function noteKeptRules(s: Sequencer): void {
  evaluateRules(s);
  for (let rule = 0; rule < s.site.ruleCount; rule++) {
    s.wasKept[rule] = s.truth[s.site.ruleSignal[rule]];
  }
}

/** Whether a rule that was noted as kept no longer is. */
export function breaksRule(s: Sequencer): boolean {
  evaluateRules(s);
  for (let rule = 0; rule < s.site.ruleCount; rule++) {
    if (s.wasKept[rule] && !s.truth[s.site.ruleSignal[rule]]) return true;
  }
  return false;
}

function evaluateRules(s: Sequencer): void {
  if (s.site.ruleCount === 0) return;
  const firstSwitch = s.site.faultCount;
  const firstNode = firstSwitch + s.site.switchCount;
  const firstGate = firstNode + s.site.nodeCount;
  for (let fault = 0; fault < s.site.faultCount; fault++) s.truth[fault] = s.asked[fault];
  for (let edge = 0; edge < s.site.switchCount; edge++) s.truth[firstSwitch + edge] = s.trial[edge];
  for (let node = 0; node < s.site.nodeCount; node++) s.truth[firstNode + node] = s.isIntact[node];
  for (let gate = 0; gate < s.site.gateCount; gate++) {
    let total = 0;
    for (let term = s.site.firstTerm[gate]; term < s.site.firstTerm[gate + 1]; term++) {
      if (s.truth[s.site.termSignal[term]]) total += s.site.termWeight[term];
    }
    s.truth[firstGate + gate] = total >= s.site.gateBound[gate];
  }
}
