import type { Settings } from "./lab.ts";

export function queueName({ names }: Settings, queue: number): string {
  return String(names).split(",")[queue]?.trim() || (queue === 0 ? "free" : `queue ${queue}`);
}
