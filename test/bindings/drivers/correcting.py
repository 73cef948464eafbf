"""The commands of correcting-scenarios.ts through Python: tab-separated words in, a line out."""

import asyncio
import re
import sys

import spellwright

speller = spellwright.Speller(lang="en", use_other_dicts=False)
linter = spellwright.Linter(speller)


def cut(text, places):
    return ",".join(text[each.offset : each.offset + each.length] for each in places)


def corrected(text, result):
    return f"{result.text}|{cut(text, result.corrections)}"


def rated(text, probability):
    return f"{text}, {'sure' if probability > 0.7 else 'unsure'}"


def review_of(text):
    cursor = spellwright.DocumentCursor(speller)
    cursor.set_text(text)
    return spellwright.Review(linter, cursor)


class Angles:
    name, description, options = "angles", "hides what is in angle brackets", None

    def create(self, options):
        return self

    def process(self, text):
        for match in re.finditer("<.*?>", text.value()):
            text.blank(match.start(), match.end())


def answer(command, args):
    if command == "check":
        return cut(args[0], linter.check(args[0], args[1] or None))
    if command == "correct":
        return corrected(args[0], linter.correct(args[0], args[1] or None))
    if command == "many":
        return ";".join(map(corrected, args, linter.correct_many(args)))
    if command == "later":
        return ";".join(map(corrected, args, asyncio.run(linter.correct_later(args))))
    if command == "query":
        query = linter.correct_query(args[0])
        return rated(query.text, query.confidence)
    if command == "scored":
        first = speller.suggest_scored(*args)[0]
        return rated(first.word, first.probability)
    if command == "terms":
        return speller.add_terms(args) or "ok"
    if command == "stream":
        stream = spellwright.StreamChecker(speller)
        return cut("".join(args), [found for chunk in args for found in stream.write(chunk)] + stream.end())
    if command == "train":
        trainer = spellwright.ModelTrainer()
        trainer.add(args[0])
        return int(trainer.word_count())
    if command == "project":
        vocabulary = spellwright.ProjectVocabulary()
        for text in args[1:]:
            vocabulary.add(review_of(text).census())
        review, terms = review_of(args[0]), vocabulary.terms()
        fixes = [(finding, review.fix(finding, terms)) for finding in review.findings(terms)]
        return ",".join(f"{cut(args[0], [fix or finding])}>{fix.word if fix else ''}" for finding, fix in fixes)
    spellwright.register_filter(Angles())
    return cut(args[0], spellwright.Speller(lang="en", add_filter="angles").check_text(args[0]))


for line in sys.stdin.buffer.read().decode().split("\n")[:-1]:
    name, *arguments = line.split("\t")
    print(answer(name, arguments))
