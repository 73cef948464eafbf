/** Debian's own header and unmodified clients, against our libaspell.so.15. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as flat from "../entry/flat.ts";
import { available } from "../scripts/peers.ts";
import { output, PREFIX, STRICT } from "../test/support/bindings.ts";
import { run } from "../test/support/command.ts";
import { atHome, scratchFolder } from "../test/support/files.ts";

const DEBIAN_HEADER = "/usr/include/aspell.h";
const OURS = join(PREFIX, "lib/libaspell.so.15");
const env = { LD_LIBRARY_PATH: join(PREFIX, "lib") };

function compile(source: string, flags: string[]) {
  const program = join(scratchFolder(), "program");
  output("cc", [...STRICT, source, "-o", program, ...flags]);
  return program;
}

function compileText(text: string, flags: string[]) {
  return compile(join(scratchFolder({ "program.c": text }), "program.c"), flags);
}

describe.skipIf(!available("libaspell-dev", "aspell-en", "aspell-de"))("Debian's aspell.h", () => {
  const header = () => readFileSync(DEBIAN_HEADER, "utf8");
  const prototypes = () => header().match(/^[a-z][^\n(]*\(.*\);$/gm) ?? [];
  const constants = () => header().match(/aerror_\w+/g) ?? [];

  test("declares 131 functions and 85 constants, all of which the library and the flat layer have", () => {
    const names = [...prototypes().map((line) => /(\w+)\(/.exec(line)?.[1] ?? ""), ...constants()];
    const exported = output("nm", ["--dynamic", "--defined-only", "--format=just-symbols", OURS]).split("\n");
    expect([prototypes().length, constants().length]).toEqual([131, 85]);
    expect(names.filter((name) => !exported.includes(name))).toEqual([]);
    expect(names.filter((name) => !(name in flat))).toEqual([]);
    expect(exported.filter((name) => !/aspell|^aerror_|^spellwright_bridge_|^$/.test(name))).toEqual([]);
  });

  test("has the prototypes, the struct layouts and the error tree of ours", () => {
    const structs = [...header().matchAll(/^(struct|union) (\w+) \{([^}]*)\}/gm)].flatMap(
      ([, keyword, name, body]) => [
        `SHOW(sizeof(${keyword} ${name}));`,
        ...[...body.matchAll(/(\w+)(?:\[\d\])?;$/gm)].map(
          ([, field]) => `SHOW(offsetof(${name}, ${field})); SHOW(sizeof(((${name} *)0)->${field}));`,
        ),
      ],
    );
    // Declaring a function again is an error unless its type is the same.
    const text = `#include <aspell.h>\n#include <stdio.h>\n${prototypes().join("\n")}
      #define SHOW(value) printf("%s %d\\n", #value, (int)(value))
      static void kind(const AspellErrorInfo *info) {
        for (; info; info = info->isa) printf("%s|%u|%s ", info->mesg ? info->mesg : "", info->num_parms, info->parms[0]);
        puts("");
      }
      int main(void) { ${structs.join("\n")} SHOW(AspellKeyInfoList); ${constants()
        .map((name) => `kind(${name});`)
        .join("\n")} }`;
    const theirs = output(compileText(text, ["-laspell"]), []);
    expect(
      output(compileText(text, [`-I${PREFIX}/include`, `-L${PREFIX}/lib`, "-laspell"]), [], { env }),
    ).toBe(theirs);
  });

  test("builds one program that gives the same results on both libraries", () => {
    const program = compile(join(import.meta.dirname, "programs/both-libraries.c"), ["-laspell"]);
    const [theirs, ours] = [{}, env].map((each) =>
      run(program, [], { env: { ...each, HOME: scratchFolder() } })
        .bytes.toString("latin1")
        .split("\n"),
    );
    expect([theirs[0].startsWith(PREFIX), ours[0]]).toEqual([false, OURS]);
    expect(theirs.at(-2)).toContain("aspell_reset_cache");
    expect(ours.slice(1)).toEqual(theirs.slice(1));
  });
});

/** Only our library puts "world" before "weld", and each client also says which file it has mapped. */
describe("an unmodified client", () => {
  test.skipIf(!available("php-cli", "php-pspell"))("PHP's pspell checks, suggests and saves", () => {
    const program = `$config = pspell_config_create("en", "", "", "utf-8");
      pspell_config_personal($config, $argv[1]);
      $speller = pspell_new_config($config);
      pspell_add_to_personal($speller, "frobnicate");
      pspell_save_wordlist($speller);
      $british = pspell_new("en", "british");
      echo json_encode([pspell_check($speller, "wrod"), pspell_check($speller, "frobnicate"), pspell_suggest($speller, "wrld")[0],
        pspell_check($british, "colour"), @pspell_new("xx"), str_contains(file_get_contents("/proc/self/maps"), $argv[2])]);`;
    expect(JSON.parse(output("php", ["-r", program, atHome("php.pws"), OURS], { env }))).toEqual([
      false,
      true,
      "world",
      true,
      false,
      true,
    ]);
    expect(readFileSync(atHome("php.pws"), "utf8")).toBe("personal_ws-1.1 en 1 utf-8\nfrobnicate\n");
  });

  test.skipIf(!available("libtext-aspell-perl"))("Perl's Text::Aspell checks, suggests and lists", () => {
    const program = `my $speller = Text::Aspell->new;
      $speller->set_option("lang", "en_US");
      $speller->add_to_session("zzqq");
      open my $maps, "<", "/proc/self/maps";
      print join "|", $speller->check("wrod"), $speller->check("zzqq"), ($speller->suggest("wrld"))[0], $speller->get_option("sug-mode"),
        $speller->get_option_as_list("filter"), $speller->fetch_option_keys->{ignore}{default},
        scalar(grep { $_->{name} eq "en_US" } $speller->dictionary_info), (grep { index($_, $ARGV[0]) >= 0 } <$maps>) > 0;`;
    expect(output("perl", ["-MText::Aspell", "-e", program, OURS], { env })).toBe(
      "0|1|world|normal|url|1|1|1",
    );
  });

  test.skipIf(!available("enchant-2"))("Enchant answers through its Aspell provider", () => {
    const folder = scratchFolder({ "enchant.ordering": "*:aspell\nen_US:aspell\nen:aspell\n" });
    writeFileSync(join(folder, "text"), "a wrld wasn't\n");
    const enchant = {
      ...env,
      ENCHANT_CONFIG_DIR: folder,
      LD_DEBUG: "libs",
      LD_DEBUG_OUTPUT: join(folder, "loader"),
    };
    expect(output("enchant-2", ["-a", "-d", "en_US", join(folder, "text")], { env: enchant })).toMatch(
      /^& wrld \d+ 2: world, /m,
    );
    expect(output("sh", ["-c", 'cat "$0"/loader.*', folder])).toContain(`calling init: ${OURS}`);
  });
});
