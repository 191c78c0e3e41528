/**
 * Options for each bundle that holds the engine. The bundler would turn a module's `const` into `var`, whose value
 * the JavaScript engine must load at each use. Keeping `const` makes recording about a tenth faster.
 */
export const KEEP_CONSTANTS = { topLevelVar: false };
