// What only the emulator and the server need, kept apart so that a client does not load it. Not public API.

export type { Layout, RecordLayout, Scalar, UnionLayout } from './msgpack/layout.js';
export { bodyTypesOf, layoutOf, MSGPACK_LZ4_TYPE, MSGPACK_TYPE } from './msgpack/layouts.js';
export { openApiDocument } from './openapi/document.js';
export { type JsonSchema, toJsonSchema } from './openapi/json-schema.js';
export { ROUTES } from './route-table.js';
