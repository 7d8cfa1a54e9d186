export { ARROW_SERIES, ARROW_UPSERT } from './arrow/media-type.js';
export { checkBody, definitionOf, type RouteDefinition } from './endpoint.js';
export { knownFields } from './known-fields.js';
export {
  type AnswerCodec,
  acceptHeader,
  type BodyCodec,
  EXTENDED_JSON,
  findMediaType,
  JSON_TYPE,
  type MediaType,
  PLAIN_JSON,
} from './media-types.js';
export { checkQueryDraft } from './query/query-route.js';
