import { addRow, createTable } from "../../memory/log/column.ts";
import type { Clock } from "../../memory/fault.ts";

/** Something that a step did which is no fault in itself, but often surprises and may explain a later finding. */
export interface Remark {
  kind:
    "stuck-input" | "ended-input" | "left-newline" | "no-result" | "missing-file" | "wrong-mode" | "implicit";
  /** Text between backticks is code. */
  text: string;
  fix: string;
  /** The file that was not found, and the program's file of that name in another folder or case. */
  path?: string;
  alike?: string;
}

export class Remarks {
  readonly list: Remark[] = [];
  readonly steps = createTable(["step", "remark"]);
  private readonly ids = new Map<string, number>();
  private readonly clock: Clock;

  constructor(clock: Clock) {
    this.clock = clock;
  }

  add(remark: Remark): void {
    const id = this.ids.get(remark.text) ?? this.list.push(remark) - 1;
    this.ids.set(remark.text, id);
    addRow(this.steps, { step: this.clock.step, remark: id });
  }
}
