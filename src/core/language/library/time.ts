import {
  ANY_POINTER,
  arrayOf,
  CHAR,
  type CType,
  DOUBLE,
  INT,
  LONG,
  pointerTo,
  STRING,
  UINT,
  ULONG,
  VOID,
} from "../../memory/types.ts";
import type { Machine } from "../run/machine.ts";
import { TM } from "./library.ts";
import { native, perRun, readString, readValue, staticString, writeString, writeValue } from "./native.ts";

// The clock and the calendar. So that a run can be repeated, it is always the same second, in UTC, and finer
// clocks count a microsecond for each step.

const NOW = 1_700_000_000;
const DAY = 86_400;
const DAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);
const FIELDS = ["sec", "min", "hour", "mday", "mon", "year", "wday", "yday", "isdst"] as const;
const TO_TM = pointerTo(TM);

type Calendar = Record<(typeof FIELDS)[number], number>;

const results = perRun(({ memory }) => ({
  calendar: memory.heap.global("localtime's result", TM),
  text: memory.heap.global("asctime's result", arrayOf(CHAR, 64)),
}));

function secondsOf({ sec, min, hour, mday, mon, year }: Omit<Calendar, "wday" | "yday" | "isdst">): number {
  return new Date(0).setUTCFullYear(year + 1900, mon, mday) / 1000 + hour * 3600 + min * 60 + sec;
}

function calendarOf(seconds: number): Calendar {
  const date = new Date(seconds * 1000);
  const year = date.getUTCFullYear() - 1900;
  const start = secondsOf({ sec: 0, min: 0, hour: 0, mday: 1, mon: 0, year });
  const [sec, min, hour, mday, mon, wday] = [
    date.getUTCSeconds(),
    date.getUTCMinutes(),
    date.getUTCHours(),
    date.getUTCDate(),
    date.getUTCMonth(),
    date.getUTCDay(),
  ];
  return { sec, min, hour, mday, mon, year, wday, yday: Math.floor((seconds - start) / DAY), isdst: 0 };
}

/** Reads a member only when it is asked for, since programs often set just the few that they need. */
function readCalendar(machine: Machine, pointer: number): Calendar {
  const members = FIELDS.map(
    (name, index) =>
      [name, { get: () => Number(readValue(machine, pointer + index * INT.size, INT)) }] as const,
  );
  return Object.defineProperties({} as Calendar, Object.fromEntries(members));
}

function writeCalendar(machine: Machine, pointer: number, seconds: number, zone: string): number {
  const calendar = calendarOf(seconds);
  if (Number.isNaN(calendar.year)) return 0;
  FIELDS.forEach((name, index) => writeValue(machine, pointer + index * INT.size, INT, calendar[name]));
  const [offset, name] = TM.fields.slice(-2);
  writeValue(machine, pointer + offset.offset, LONG, 0);
  writeValue(machine, pointer + name.offset, STRING, staticString(machine, zone));
  return pointer;
}

/** The year and the number of a day's week, as ISO 8601 counts them: by the week's Thursday. */
function isoWeek({ year, yday, wday }: Calendar): [number, number] {
  const thursday = calendarOf(
    secondsOf({ sec: 0, min: 0, hour: 0, mon: 0, year, mday: yday + 4 - ((wday + 6) % 7) }),
  );
  return [thursday.year + 1900, Math.floor(thursday.yday / 7) + 1];
}

const COMPOSITES: Record<string, string> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  x: "%m/%d/%y",
  F: "%Y-%m-%d",
  T: "%H:%M:%S",
  X: "%H:%M:%S",
  R: "%H:%M",
  r: "%I:%M:%S %p",
  h: "%b",
};

/** A number with its usual width and filler, or a text. */
const CONVERSIONS: Record<string, (time: Calendar) => [number, number, string?] | string> = {
  a: ({ wday }) => DAYS[wday]?.slice(0, 3) ?? "?",
  A: ({ wday }) => DAYS[wday] ?? "?",
  b: ({ mon }) => MONTHS[mon]?.slice(0, 3) ?? "?",
  B: ({ mon }) => MONTHS[mon] ?? "?",
  C: ({ year }) => [Math.floor(year / 100) + 19, 2],
  d: ({ mday }) => [mday, 2],
  e: ({ mday }) => [mday, 2, " "],
  g: (time) => [isoWeek(time)[0] % 100, 2],
  G: (time) => [isoWeek(time)[0], 1],
  H: ({ hour }) => [hour, 2],
  I: ({ hour }) => [hour % 12 || 12, 2],
  j: ({ yday }) => [yday + 1, 3],
  k: ({ hour }) => [hour, 2, " "],
  l: ({ hour }) => [hour % 12 || 12, 2, " "],
  m: ({ mon }) => [mon + 1, 2],
  M: ({ min }) => [min, 2],
  n: () => "\n",
  p: ({ hour }) => (hour < 12 ? "AM" : "PM"),
  P: ({ hour }) => (hour < 12 ? "am" : "pm"),
  s: (time) => [secondsOf(time), 1],
  S: ({ sec }) => [sec, 2],
  t: () => "\t",
  u: ({ wday }) => [wday || 7, 1],
  U: ({ yday, wday }) => [Math.floor((yday + 7 - wday) / 7), 2],
  V: (time) => [isoWeek(time)[1], 2],
  w: ({ wday }) => [wday, 1],
  W: ({ yday, wday }) => [Math.floor((yday + 7 - ((wday + 6) % 7)) / 7), 2],
  y: ({ year }) => [((year % 100) + 100) % 100, 2],
  Y: ({ year }) => [year + 1900, 1],
  z: () => "+0000",
  Z: () => "UTC",
  "%": () => "%",
};

function formatted(template: string, time: Calendar): string {
  return template.replace(/%([-_0^]?)[EO]?([A-Za-z%])/g, (whole, flag: string, letter: string) => {
    if (COMPOSITES[letter]) return formatted(COMPOSITES[letter], time);
    const piece = CONVERSIONS[letter]?.(time) ?? whole;
    if (typeof piece === "string") return flag === "^" ? piece.toUpperCase() : piece;
    const [number, width, filler = "0"] = piece;
    return String(number).padStart(
      flag === "-" ? 0 : width,
      flag === "_" ? " " : flag === "0" ? flag : filler,
    );
  });
}

function asText(machine: Machine, time: Calendar): number {
  return writeString(machine, results(machine).text, formatted("%c\n", time));
}

function secondsAt(machine: Machine, pointer: number): number {
  return Number(readValue(machine, pointer, LONG));
}

/** Writes a count of seconds and of their parts, as in a `struct timeval`. */
function writeClock(machine: Machine, pointer: number, partsPerStep: number): void {
  const { step } = machine.recorder;
  writeValue(machine, pointer, LONG, NOW + Math.floor(step / 1e6));
  writeValue(machine, pointer + LONG.size, LONG, (step % 1e6) * partsPerStep);
}

const waiting = (name: string, returns: CType, params: CType[]) => native(name, returns, params, () => 0);

export const TIME = [
  native("time", LONG, [ANY_POINTER], (machine, out) => {
    if (out !== 0) writeValue(machine, out, LONG, NOW);
    return NOW;
  }),
  native("difftime", DOUBLE, [LONG, LONG], (_, later, earlier) => later - earlier),
  native("clock", LONG, [], ({ recorder }) => recorder.step),
  native("gettimeofday", INT, [ANY_POINTER, ANY_POINTER], (machine, out) => writeClock(machine, out, 1)),
  native("clock_gettime", INT, [INT, ANY_POINTER], (machine, _, out) => writeClock(machine, out, 1000)),
  native(
    "timespec_get",
    INT,
    [ANY_POINTER, INT],
    (machine, out, base) => (writeClock(machine, out, 1000), base),
  ),
  ...Object.entries({ localtime: "UTC", gmtime: "GMT" }).flatMap(([name, zone]) => [
    native(name, TO_TM, [pointerTo(LONG)], (machine, at) =>
      writeCalendar(machine, results(machine).calendar, secondsAt(machine, at), zone),
    ),
    native(`${name}_r`, TO_TM, [pointerTo(LONG), TO_TM], (machine, at, out) =>
      writeCalendar(machine, out, secondsAt(machine, at), zone),
    ),
  ]),
  ...["mktime", "timegm"].map((name) =>
    native(name, LONG, [TO_TM], (machine, pointer) => {
      const seconds = secondsOf(readCalendar(machine, pointer));
      return writeCalendar(machine, pointer, seconds, "UTC") ? seconds : -1;
    }),
  ),
  native("asctime", STRING, [TO_TM], (machine, pointer) => asText(machine, readCalendar(machine, pointer))),
  native("ctime", STRING, [pointerTo(LONG)], (machine, at) =>
    asText(machine, calendarOf(secondsAt(machine, at))),
  ),
  native("strftime", ULONG, [STRING, ULONG, STRING, TO_TM], (machine, buffer, size, template, pointer) => {
    const text = formatted(readString(machine, template), readCalendar(machine, pointer));
    return text.length < size ? (writeString(machine, buffer, text), text.length) : 0;
  }),
  waiting("sleep", INT, [UINT]),
  waiting("usleep", INT, [UINT]),
  waiting("nanosleep", INT, [ANY_POINTER, ANY_POINTER]),
  waiting("Sleep", VOID, [UINT]),
];
