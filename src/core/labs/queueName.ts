import type { Settings } from "./lab.ts";

export function queueNames({ names }: Settings): string[] {
  return String(names)
    .split(",")
    .map((name) => name.trim());
}

export function queueName(settings: Settings, queue: number): string {
  return queueNames(settings)[queue] || (queue === 0 ? "free" : `queue ${queue}`);
}
