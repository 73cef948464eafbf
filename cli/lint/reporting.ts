/** Writes the findings in a format, and sums them up. */
import { counted, type Output, printable, writeToStandardError } from "../output.ts";
import type { Excerpt } from "./excerpt.ts";
import { type Format, skipSentence, type Totals } from "./formats/format.ts";
import { reportedName } from "./inspector.ts";
import type { Run, Suspected } from "./run.ts";

/** From this many misspellings, the summary says how many are likely typos. */
const MANY = 20;
/** Judging a word may take a search, so the count is given up after this many findings, or different words of one file. */
const MOST_JUDGED = 20_000;

export class Report {
  private readonly counts: Record<Excerpt["kind"], number> = { misspelling: 0, doubled: 0, "wrong-word": 0 };
  private likely = 0;
  private judged = 0;

  /** Only a report for people has a summary. */
  constructor(
    private readonly format: Format,
    private readonly output: Output,
    private readonly hasSummary: boolean,
  ) {}

  async write(run: Run, suspected: readonly Suspected[]): Promise<void> {
    const { format, output } = this;
    const { totals } = run;
    const suspects = suspected.reduce((sum, each) => sum + each.suspects, 0);
    const judges = (): number =>
      this.hasSummary && suspects >= MANY && totals.findings < MOST_JUDGED ? MOST_JUDGED : 0;
    output.write(format.opening ?? "");
    await run.inspect(
      suspected,
      () => ({ suggests: true, judges: judges() }),
      (target, excerpts) => {
        const name = reportedName(target);
        for (const excerpt of excerpts) {
          output.write(
            (totals.findings++ > 0 ? (format.separator ?? "") : "") + format.finding(name, excerpt),
          );
          this.count(excerpt);
        }
      },
    );
    output.write(format.closing?.(totals) ?? "");
    output.flush();
    for (const { file, reason } of totals.skipped)
      writeToStandardError(`${printable(`Note: ${file}: ${skipSentence(reason)}`)}\n`);
    if (this.hasSummary) writeToStandardError(this.summaryOf(totals));
  }

  private count({ kind, isLikelyTypo }: Excerpt): void {
    this.counts[kind]++;
    if (kind !== "misspelling" || isLikelyTypo === undefined) return;
    this.judged++;
    this.likely += Number(isLikelyTypo);
  }

  private summaryOf({ files, errors }: Totals): string {
    const { counts, likely, judged } = this;
    const { misspelling: misspellings } = counts;
    const others = Object.entries({
      "doubled word": counts.doubled,
      "wrong word": counts["wrong-word"],
      error: errors.size,
    });
    const parts = [
      misspellings > 0 ? counted(misspellings, "misspelling") : "no misspellings",
      ...others.filter(([, count]) => count > 0).map(([noun, count]) => counted(count, noun)),
    ];
    const summary = `Checked ${counted(files, "file")}: ${parts.join(", ")}.\n`;
    if (misspellings < MANY || likely === misspellings) return summary;
    const among = judged < misspellings ? `the ${judged} that were judged` : "them";
    const share =
      judged > 0 ? `${likely} of ${among} ${likely === 1 ? "is a likely typo" : "are likely typos"}. ` : "";
    return `${summary}${share}To see only likely typos, give --report typos.\n`;
  }
}
