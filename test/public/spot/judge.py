"""Answers a JSON list of questions on standard input with a JSON list of truth values."""

import json
import sys

import spot


def automaton(question):
    if "aiger" in question:
        return spot.aiger_circuit(question["aiger"], spot._bdd_dict).as_automaton(False)
    return spot.automaton(question["hoa"])


def accepts_exactly(question):
    return spot.are_equivalent(automaton(question), spot.formula(question["formula"]))


def keeps(question):
    negation = spot.formula.Not(spot.formula(question["formula"]))
    return not automaton(question).intersects(spot.translate(negation, "low"))


def answers_all(question):
    """Whether the machine has a run for every sequence of inputs that the formula allows."""
    without_outputs = spot.remove_ap()
    for output in question["outputs"]:
        without_outputs.add_ap(f'"{output}"')
    return spot.contains(without_outputs.strip(automaton(question)), spot.formula(question["formula"]))


ASKED = {"acceptsExactly": accepts_exactly, "keeps": keeps, "answersAll": answers_all}

json.dump([bool(ASKED[question["ask"]](question)) for question in json.load(sys.stdin)], sys.stdout)
