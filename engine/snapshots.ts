/** Saves the engine's objects and makes them again, for the host of the C library. */
import type { Snapshots } from "../runtime/snapshots.ts";
import type { Place, Restorer, Saver } from "./archive.ts";
import { Config } from "./config/config.ts";
import type { Settings } from "./config/settings.ts";
import { StringList } from "./containers/string-list.ts";
import { StringMap } from "./containers/string-map.ts";
import { ModelTrainer } from "./context/trainer.ts";
import type { Loader } from "./dictionary/catalog/loader.ts";
import { hashBytes } from "./dictionary/format/hash.ts";
import { DocumentChecker } from "./document/document-checker.ts";
import { StreamChecker } from "./document/stream-checker.ts";
import { DictionaryManager } from "./editor/dictionary-manager.ts";
import { DocumentCursor } from "./editor/document-cursor.ts";
import { SpellSession } from "./editor/spell-session.ts";
import { Linter } from "./lint/linter.ts";
import { ProjectVocabulary } from "./lint/project-vocabulary.ts";
import { Review } from "./lint/review.ts";
import { TermSearch } from "./lint/term-search.ts";
import { Speller } from "./speller.ts";
import { WordTools } from "./tools/word-tools.ts";

interface Saveable {
  save(saver: Saver): unknown;
}

/** A class's `restore` takes what its `save` gave. A pickle has its place here, so a new one goes last. */
const RESTORERS = new Map<unknown, (state: never, restorer: Restorer) => object>([
  [Config, Config.restore],
  [DictionaryManager, DictionaryManager.restore],
  [DocumentChecker, DocumentChecker.restore],
  [DocumentCursor, DocumentCursor.restore],
  [Speller, Speller.restore],
  [SpellSession, SpellSession.restore],
  [StringList, StringList.restore],
  [StringMap, StringMap.restore],
  [WordTools, WordTools.restore],
  [Linter, Linter.restore],
  [ModelTrainer, ModelTrainer.restore],
  [ProjectVocabulary, ProjectVocabulary.restore],
  [Review, Review.restore],
  [StreamChecker, StreamChecker.restore],
  [TermSearch, TermSearch.restore],
]);
const CLASSES = [...RESTORERS.keys()];

interface Snapshot {
  readonly roots: readonly Place[];
  /** A document checker's `filter` has no class, and no state. */
  readonly objects: readonly ({ readonly kind: number; readonly state: unknown } | undefined)[];
}

export function snapshotsOf(loader: Loader, defaults: Settings): Snapshots<Snapshot> {
  return {
    isBusy: (object) => object instanceof SpellSession && object.isBusy,

    save(given, share) {
      const places = new Map<object, Place>();
      const saver: Saver = {
        object: (object) => places.get(object) ?? places.set(object, places.size).size - 1,
        file: ({ path, bytes }) => ({ path, part: share(hashBytes(bytes).join(" "), bytes) }),
        lexicon(lexicon) {
          const { key, bytes } = loader.describe(lexicon);
          return { key, part: bytes && share(key, bytes) };
        },
      };
      const roots = given.map(saver.object);
      // Saving an object may add others to the map, and those are reached too.
      const objects = Array.from(places.keys(), (object) => {
        const kind = CLASSES.indexOf(object.constructor);
        return kind < 0 ? undefined : { kind, state: (object as Saveable).save(saver) };
      });
      return { roots, objects };
    },

    restore({ roots, objects }, shared) {
      const made: object[] = [];
      const make = (saved: Snapshot["objects"][number]): object =>
        (saved && RESTORERS.get(CLASSES[saved.kind])?.(saved.state as never, restorer)) ?? {};
      const restorer: Restorer = {
        loader,
        object: (place) => (made[place] ??= make(objects[place])),
        lexicon: ({ key, part }) => loader.reopen(key, part === undefined ? undefined : shared[part]),
        file: ({ path, part }) => ({ path, bytes: shared[part] }),
        settings: (saved) => defaults.withParts(saved),
      };
      // A manager that nobody holds still keeps its spellers in step.
      for (const place of objects.keys()) restorer.object(place);
      return roots.map(restorer.object);
    },
  };
}
