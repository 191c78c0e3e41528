// The package's library. What is exported here has been released, and keeps its name and meaning. Start reading at
// `demo/recordAmong.ts`, which turns a demo's text into a recording.

export {
  decodeLink,
  type Demo,
  demoOf,
  encodeLink,
  LinkError,
  type LinkView,
  recordOptionsOf,
} from "./demo/link.ts";
export { type DemoRecording, record, type RecordOptions } from "./demo/record.ts";
export { type Report, reportOf } from "./demo/report.ts";
export { decodeFile } from "./program/decode.ts";
export { SourceError } from "./language/sourceError.ts";
export { LIMITS } from "./memory/limits.ts";
export { addressOf } from "./memory/pointer.ts";
export { type CType, typeName, type Value } from "./memory/types.ts";
export type { Finding, FindingKind } from "./trace/findings/findings.ts";
export { type Call, type Datum, Inspector } from "./trace/replay/inspector.ts";
export { buffersOf, type Recording, type Variable } from "./trace/recording.ts";
export type { ProgramFile } from "./trace/lines.ts";
export { Replay } from "./trace/replay/replay.ts";
export { SHAPE_KINDS, type ShapeKind } from "./trace/shape.ts";
