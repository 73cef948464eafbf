"""What is particular to the Python packages."""

import copy
import inspect
import multiprocessing
import os
import pathlib
import pickle
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor

import aspell
import spellwright


def verdicts(speller):
    return [word in speller for word in ("sessionn", "unsavedd", "bookdesk", "wrod")]


def taught():
    speller = spellwright.Speller(lang="en")
    speller.add_to_session("sessionn")
    speller.add_to_personal("unsavedd")
    speller.config().apply(run_together=True)
    return speller


class DropIn(unittest.TestCase):
    def test_takes_every_form_of_constructor(self):
        forms = [("ignore", "4"), (("ignore", "4"),), (("lang", "en"), ("ignore", 4)), ([("lang", "en"), ("ignore", "4")],)]
        self.assertEqual([aspell.Speller(*form).check("wrod") for form in forms], [True] * 4)
        self.assertFalse(aspell.Speller().check("wrod"))
        self.assertRaises(TypeError, aspell.Speller, "lang")
        self.assertRaises(TypeError, aspell.Speller().check, 42)

    def test_describes_keys_with_typed_values(self):
        self.assertEqual(aspell.ConfigKeys()["ignore"][:2], ("integer", 1))
        self.assertEqual(aspell.ConfigKeys()["sug-split-char"][:2], ("list", [" ", "-"]))
        speller = aspell.Speller("lang", "en")
        speller.setConfigKey("ignore-case", True)
        self.assertEqual(speller.ConfigKeys()["ignore-case"][:2], ("boolean", True))
        self.assertIn("paris", speller)

    def test_reads_bytes_in_the_spellers_encoding(self):
        speller = aspell.Speller("encoding", "iso-8859-1")
        speller.addtoSession(b"caf\xe9")
        self.assertEqual(speller.getSessionwordlist(), ["café"])

    def test_lists_the_main_dictionary(self):
        self.assertIn("xylophones", aspell.Speller("lang", "en").getMainwordlist())

    def test_can_be_pickled(self):
        speller = aspell.Speller("lang", "en")
        speller.addtoSession("sessionn")
        self.assertIn("sessionn", pickle.loads(pickle.dumps(speller)))


class OwnStyle(unittest.TestCase):
    def test_a_reply_of_any_size_comes_whole(self):
        linter = spellwright.Linter(spellwright.Speller(lang="en"))
        for size in [*range(250, 262), *range(4070, 4100), 200_000]:
            text = ("a b " * size)[:size]
            self.assertEqual(linter.correct(text).text, text)

    def test_pickles_the_linter_and_what_goes_with_it(self):
        speller = spellwright.Speller(lang="en")
        linter, cursor, stream = spellwright.Linter(speller), spellwright.DocumentCursor(speller), spellwright.StreamChecker(speller)
        trainer, vocabulary = spellwright.ModelTrainer(), spellwright.ProjectVocabulary()
        linter.accept(["frobnix"])
        cursor.set_text("😀 A frobnix and a wrod.")
        stream.write_bytes("😀 one\ntwo é".encode("utf-16")[:-1])
        trainer.add("one two three")
        vocabulary.add(spellwright.Census(prose=["zork"], code=[], mentions=None))
        all = (spellwright.Review(linter, cursor), stream, trainer, vocabulary, spellwright.TermSearch(["zork"]))
        review, stream, trainer, vocabulary, search = pickle.loads(pickle.dumps(all))
        self.assertEqual([(each.word, each.offset) for each in review.findings()], [("wrod", 18)])
        found = stream.write_bytes("é wrod".encode("utf-16-le")[1:]) + stream.end()
        self.assertEqual([(each.word, each.offset, each.line) for each in found], [("wrod", len("\ufeff😀 one\ntwo é "), 2)])
        self.assertEqual((trainer.word_count(), vocabulary.terms().files_with("zork")), (3, 1))
        self.assertTrue(search.matches("a zork"))

    def test_counts_offsets_in_characters(self):
        text = "😀 é\nthe wröd"
        with spellwright.Speller(lang="en", encoding="iso-8859-1") as speller:
            [found] = speller.check_text(text)
        self.assertEqual((text[found.offset : found.offset + found.length], found.line, found.column), ("wröd", 2, 5))
        self.assertRaises(ValueError, speller.check, "word")

    def test_suggests_in_context(self):
        with spellwright.Speller(lang="en") as speller:
            self.assertEqual(speller.suggest_in_context("pice", "«so»: a ", " of cake")[0], "piece")
            self.assertEqual(speller.suggest_in_context("pice", "the asking ", " of it")[0], "price")

    def test_raises_a_tree_of_errors_with_their_details(self):
        with tempfile.TemporaryDirectory() as folder:
            path = pathlib.Path(folder, "conf")
            path.write_text("\nlangg en\n")
            with self.assertRaises(spellwright.ConfigError) as caught:
                spellwright.Speller(per_conf=path)
        error = pickle.loads(pickle.dumps(caught.exception))
        self.assertEqual((error.code, error.parameters, error.path, error.line), ("unknown_key", {"key": "langg"}, str(path), 2))

    def test_a_pickle_has_the_session_and_the_settings_and_then_its_own_life(self):
        speller = taught()
        twin = copy.deepcopy(speller)
        twin.clear_session()
        self.assertEqual((verdicts(speller), verdicts(twin)), ([True, True, True, False], [False, True, True, False]))
        self.assertNotIn(b"PATH=", pickle.dumps(speller))

    def test_a_damaged_pickle_is_an_error(self):
        restore, (saved,) = taught()._handle.__reduce__()
        for size in range(0, len(saved), 7):
            self.assertRaises(spellwright.SpellwrightError, restore, saved[:size])

    def test_works_in_other_processes(self):
        speller = taught()
        for method in ("fork", "spawn"):
            with multiprocessing.get_context(method).Pool(2) as pool:
                self.assertEqual(pool.map(verdicts, [speller] * 2), [verdicts(speller)] * 2)

    def test_threads_may_share_a_speller(self):
        speller = taught()
        with ThreadPoolExecutor(4) as threads:
            self.assertEqual(set(threads.map(lambda number: speller.check(f"qq{number}x"), range(2000))), {False})

    def test_containers_are_pythons_own_kind(self):
        names = spellwright.StringList()
        names.add("a")
        other = copy.copy(names)
        other.add("b")
        self.assertEqual((list(names), len(other)), (["a"], 2))

    def test_a_string_map_is_a_mapping_whose_keys_are_still_its_pairs(self):
        names = spellwright.StringMap()
        names.insert("a", "1")
        names["b"] = "2"
        self.assertEqual(["a" in names, "c" in names, 5 in names], [True, False, False])
        self.assertEqual((dict(names), names.get("c"), names.pop("b"), list(names)), ({"a": "1", "b": "2"}, None, "2", ["a"]))
        self.assertRaises(KeyError, lambda: names["b"])
        self.assertEqual([(pair.key, pair.value) for pair in names], [("a", "1")])
        self.assertEqual(list(names), [spellwright.StringPair("a", "1")])
        self.assertIn(spellwright.StringPair("a", "1"), names)

    def test_a_config_contains_the_keys_that_are_set(self):
        config = spellwright.Config()
        config.apply(ignore=3)
        self.assertEqual(["ignore" in config, "lang" in config], [True, False])

    def test_options_are_keywords_that_keep_their_order(self):
        self.assertEqual(inspect.signature(spellwright.Speller).parameters["run_together"].annotation, "bool")
        config = spellwright.Config()
        config.apply(add_sug_split_char="_", sug_split_char=["+"])
        self.assertEqual(config.retrieve_list("sug-split-char"), ["+"])

    def test_an_argument_out_of_range_is_refused(self):
        self.assertRaises(ValueError, spellwright.Speller().complete, "a", 2**32)

    def test_polls_a_sessions_events(self):
        session = spellwright.SpellSession(spellwright.Speller(lang="en"))
        session.check_text("😀 a wrld")
        for event in session.events():
            self.assertEqual(isinstance(event, spellwright.SpellSessionMisspellingEvent), event.kind == "misspelling")
            self.assertIsInstance(event, spellwright.SpellSessionEvent)
            if event.kind == "misspelling":
                self.assertEqual(event.offset, 4)
                session.answer("replace", event.suggestions[0])
        self.assertEqual((event.kind, event.text), (spellwright.SpellSessionEventKind.DONE, "😀 a world"))

    def test_a_call_past_its_deadline_fails_and_changes_nothing(self):
        speller = taught()
        with spellwright.deadline(0), spellwright.deadline(3600):
            self.assertRaises(spellwright.DeadlineExceededError, speller.add_to_session, "wrod")
            self.assertRaises(spellwright.DeadlineExceededError, pickle.loads, pickle.dumps(speller))
            with ThreadPoolExecutor(1) as pool:
                self.assertEqual(pool.submit(speller.suggest, "wrod").result()[0], "word")
        self.assertEqual(verdicts(speller), [True, True, True, False])

    def test_a_speller_answers_while_another_is_stuck(self):
        stuck, speller = spellwright.Config(), taught()
        with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(1) as pool:
            pipe = os.path.join(folder, "settings")
            os.mkfifo(pipe)

            def read_settings():
                with spellwright.deadline(3600):
                    stuck.read_file(pipe)

            reading = pool.submit(read_settings)
            # This returns once the host has opened the other end, where it then waits for the text.
            with open(pipe, "w") as settings, spellwright.deadline(30):
                self.assertEqual(verdicts(speller), [True, True, True, False])
                settings.write("ignore 4\n")
            reading.result()
        self.assertEqual(stuck.retrieve_int("ignore"), 4)

    def test_opens_a_dictionary_from_bytes(self):
        speller = spellwright.Speller.from_bytes(b"1\nfoo/S\n", b"SFX S Y 1\nSFX S 0 s .\n")
        self.assertEqual(["foos" in speller, "word" in speller], [True, False])


if __name__ == "__main__":
    unittest.main()
