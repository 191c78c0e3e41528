/** Every limit on a demo. `docs/limits.md` explains them. */
export const LIMITS = {
  sourceBytes: 256 * 1024,
  inputBytes: 256 * 1024,
  /** A program's files: how many, and how long in all. A zip is held to the same once it is unpacked. */
  files: 200,
  programBytes: 2 * 1024 * 1024,
  includeDepth: 64,
  /** What a run may have open at once, and what all its files may hold. */
  openFiles: 1021,
  fileBytes: 16 * 1024 * 1024,
  nesting: 200,
  typeNesting: 64,
  typeParts: 4096,
  structs: 1000,
  /** The depths of all structs, added up. Pointers can chain them, and a worker's message walks the chain. */
  structNesting: 256,
  /** In C++: classes, with those made from templates; templates in use at once; and functions made from them. */
  classes: 3000,
  templateDepth: 64,
  instantiations: 20_000,
  /** Classes and lambdas that are written inside one another. */
  classNesting: 32,
  /** The expressions that are compiled and the conversions that are tried, added up. */
  compileWork: 500_000,
  cases: 4096,
  /** In scope at once. */
  locals: 1024,
  objectBytes: 2 ** 40,
  tokens: 500_000,
  tokenLength: 4096,
  defaultSteps: 1_000_000,
  steps: 10_000_000,
  callDepth: 25_000,
  callbackDepth: 8,
  memoryBytes: 64 * 1024 * 1024,
  recordedWrites: 2 ** 25,
  /** Memory that steps go over in bulk, in the units of `Cost`: this much, and more for each step allowed. */
  work: 2 ** 30,
  workPerStep: 1024,
  outputBytes: 32 * 1024 * 1024,
} as const;
