export { ARROW_ROWS, ARROW_SERIES, ARROW_UPSERT } from './arrow/media-type.js';
export { type Upserts, upsertTogether } from './batch/upsert-together.js';
export { fieldOf } from './codec/records.js';
export { checkBody, checkWireBody, definitionOf, type RouteDefinition } from './endpoint.js';
export { knownFields } from './known-fields.js';
export { encodeLateProblem, findLateProblem, LATE_PROBLEM_MARK } from './late-problem.js';
export {
  type AnswerCodec,
  acceptHeader,
  type BodyCodec,
  EXTENDED_JSON,
  findMediaType,
  JSON_TYPE,
  type ListCodec,
  type ListReader,
  type MediaType,
  PLAIN_JSON,
} from './media-types.js';
export { hideKeys } from './protocol-error.js';
export { type CutoffRule, cutoffsOf } from './query/cutoffs.js';
export { checkQueryDraft } from './query/query-route.js';
export {
  decodeRegistered,
  encodeRegistered,
  REGISTERED_PARAMETER,
  type Registered,
  withRegistered,
} from './query/registered.js';
export { curveShift, netShift } from './transforms/period-shift.js';
export { transformFor } from './transforms/period-starts.js';
export { type QueryShift, type QueryTransform, shiftUnder } from './transforms/query-shift.js';
export { nameOfStarts, startsOfName } from './transforms/starts-name.js';
export { SYSTEM_TRANSFORMS } from './transforms/system-transforms.js';
