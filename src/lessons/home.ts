/** The lab that a first visit shows, and its first lesson. No other lesson loads before the first picture. */
export const HOME_LAB = "multiqueue";
export { default as HOME_OPENING } from "./multiqueue/1-process-queues.c?raw";
