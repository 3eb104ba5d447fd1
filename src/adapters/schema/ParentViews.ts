import type { GraphQLEnumType, GraphQLScalarType, GraphQLSchema } from 'graphql'
import type { Backend } from '../../backend/Backend'
import { liveView, viewedObject } from '../../backend/factories/views'
import { objectIn, type StoredObject, type Value } from '../../backend/store/objects'
import type { FieldInfo } from '../../schema/model'
import { isError, type Dictionary } from '../../support/values'

const viewed = new WeakMap<object, StoredObject>()

/** The stored object behind something that a resolver was given, or got from the store. */
export function storedBehind(value: unknown): StoredObject | undefined {
  return viewed.get(value as object) ?? viewedObject(value)
}

/** Shows stored objects as resolvers expect their parents: values parsed, and any other key undefined. */
export class ParentViews {
  constructor(
    private readonly backend: Backend,
    private readonly schema: GraphQLSchema,
  ) {}

  /** `asked` is the field being resolved, whose value has to suit its arguments. */
  of(object: StoredObject, asked?: { field: FieldInfo; value(): unknown }): Dictionary {
    const notes: Record<string | symbol, unknown> = {}
    const view = new Proxy(liveView(this.backend, object), {
      get: (fields, key) => {
        const field = typeof key === 'string' ? object.type.field(key) : undefined
        if (Object.hasOwn(notes, key) || !field)
          return key === '__typename' ? fields[key] : notes[key]
        return field === asked?.field ? asked.value() : this.parsed(field, fields[field.name])
      },
      // Resolvers note things on their parent, for their siblings.
      set: (_, key, value) => Reflect.set(notes, key, value),
    })
    viewed.set(view, object)
    return view
  }

  parsed(field: FieldInfo, value: unknown): unknown {
    const { type } = field
    if (isError(value)) throw value
    if (value == null) return value
    if (field.isList && Array.isArray(value)) return value.map((item) => this.parsed(field, item))
    if (!type.isLeaf) return this.of(viewedObject(value) ?? objectIn(value as Value)!)
    const leaf = this.schema.getType(type.name) as GraphQLEnumType | GraphQLScalarType
    try {
      return leaf.parseValue(value)
    } catch {
      return value
    }
  }
}
