import type * as z from 'zod/mini';

/** Describes a value on the wire: a zod schema, or JSON Schema keywords written out. */
export type WireType = z.core.$ZodType | WireForm;

/**
 * What a zod schema cannot say about the wire, as JSON Schema keywords. With `type` or `like`, it
 * describes the whole value. Otherwise its keywords join those that the schema gives.
 */
export interface WireForm {
  /** The value travels as this type does. */
  readonly like?: WireType;
  /** The value travels as this schema's decoded value, with the field names of the code. */
  readonly likeDecoded?: z.core.$ZodType;
  readonly type?: string | readonly string[];
  /** Its name in the OpenAPI document, and in the emulator's repairs. */
  readonly title?: string;
  /** Which kind of text or list it is, such as `period`. The emulator's repairs go by it. */
  readonly format?: string;
  /** By wire name. A property with a zod schema is required unless that schema is optional. */
  readonly properties?: Readonly<Record<string, WireType>>;
  readonly required?: readonly string[];
  readonly items?: WireType;
  readonly oneOf?: readonly WireType[];
  readonly [keyword: string]: unknown;
}

const FORMS = /* @__PURE__ */ new WeakMap<z.core.$ZodType, WireForm>();

/** Records a schema's wire form. It marks `schema` itself, so give one that nothing else shares. */
export function described<Type extends z.core.$ZodType>(schema: Type, form: WireForm): Type {
  FORMS.set(schema, { ...FORMS.get(schema), ...form });
  return schema;
}

/** Gives a schema its `title`. */
export function named<Type extends z.core.$ZodType>(title: string, schema: Type): Type {
  return described(schema, { title });
}

/** For an enum that clients may send by number: `names` are its members, numbered from `first`. */
export function numberedFrom(first: number, names: readonly string[]): WireForm {
  return { 'x-enum-numbers': Object.fromEntries(names.map((name, at) => [name, first + at])) };
}

/** A copy by `check()` keeps the form of its parent, and a lazy schema has that of the one it builds. */
export function wireFormOf(schema: z.core.$ZodType): WireForm {
  const source = schema._zod.parent ?? (schema as z.core.$ZodLazy)._zod.innerType;
  return { ...(source && wireFormOf(source)), ...FORMS.get(schema) };
}
