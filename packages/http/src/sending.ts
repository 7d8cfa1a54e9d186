export { isAbsence, readAnswer, readBinaryAnswer, readItems } from './read-answer.js';
export { Requester } from './resilience/requester.js';
