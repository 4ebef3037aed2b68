import { at } from "../../core/columns.ts";
import type { Notice } from "../../core/errors.ts";
import { counted, withCommas } from "../../core/text.ts";
import { type InputFile, lineError } from "../input-file.ts";
import type { Finding } from "../report.ts";

const MOST_EXAMPLES = 20;
/** A few rows may always be skipped; past that, these shares of all rows. */
const TOLERATED = { rows: 3, unreadable: 0.05, skipped: 0.35 };

export interface Skip {
  line: number;
  reason: string;
  key?: string;
  /** It says nothing against the reading of the other rows: a repeated header, a holiday without a price. */
  isHarmless?: boolean;
}

/** The rows of one file that were left out. */
export class SkippedRows {
  private count = 0;
  private unreadable = 0;
  private firstUnreadable?: Skip;
  private readonly examples: Skip[] = [];

  constructor(private readonly file: InputFile) {}

  /** In order of line. */
  add(skip: Skip): void {
    if (this.count++ < MOST_EXAMPLES) this.examples.push(skip);
    if (skip.isHarmless) return;
    this.unreadable++;
    this.firstUnreadable ??= skip;
  }

  /** Before the file's end, only a hopeless start is refused. */
  refuseIfMany(readable: number, isEnd: boolean): void {
    const { unreadable, firstUnreadable: first = this.examples[0] } = this;
    const exceeds = (rows: number, share: number): boolean =>
      rows > Math.max(TOLERATED.rows, share * (readable + this.count));
    const isMany = isEnd
      ? unreadable >= readable ||
        exceeds(unreadable, TOLERATED.unreadable) ||
        exceeds(this.count, TOLERATED.skipped)
      : unreadable > Math.max(10_000, readable);
    if (!first || !isMany) return;
    const others =
      this.count > 1
        ? ` ${counted(this.count, "row")} of ${withCommas(this.count + readable)} cannot be read, which is too many to skip.`
        : "";
    throw lineError(this.file, first.line, first.reason + others, first.key);
  }

  findings(): Finding[] {
    const examples = this.examples.map(({ line, reason }) => ({
      where: `${this.file.name}, line ${line}`,
      what: reason,
    }));
    return this.count > 0 ? [{ kind: "skipped", count: this.count, examples }] : [];
  }

  notices(): Notice[] {
    if (this.count === 0) return [];
    const { line, reason } = this.firstUnreadable ?? at(this.examples, 0);
    return [
      {
        level: "warning",
        message: `${this.file.name}: skipped ${counted(this.count, "row")}. At line ${line}, ${reason}`,
      },
    ];
  }
}
