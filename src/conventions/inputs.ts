import type { FieldInfo, TypeInfo } from '../schema/model'
import { fact, getOrCreate, once } from '../support/memo'
import {
  describeEntries,
  inputFieldsOf,
  takesList,
  typeNameIn,
  type Definition,
  type Entries,
} from './entries'
import type { Filter } from './Filter'
import { filterObjectOf, filterOf } from './filters'
import { relationNamedBy, relationOfForeignKey } from './foreignKeys'
import {
  entityCalled,
  entityNamed,
  idBaseOf,
  idPathOf,
  isNumericTwin,
  isTypedIdOf,
} from './identity'
import { mutationOf, ownsPlainId } from './mutations'
import { holdsMany, itemTypeOf } from './pages'
import { Phrases } from './phrases'
import { isMutationType } from './roots'
import { cannotHold } from './scalars'
import { isNameOf } from './typeNames'
import {
  containsStem,
  isCredentialName,
  lookUpName,
  snakeCase,
  stemOf,
  wordsOf,
  type NameTable,
} from './words'
import { purposeOf, wrapsType } from './wrappers'

/** What an argument of a lookup or a mutation, or an entry of its input, says about one type. */
export type InputSlot =
  | ValueSlot
  /** `input`, `patch` or `{ user: ... }`: its entries count as if they stood in its place. */
  | {
      kind: 'wrapper'
      entries: Entries<InputSlot>
      /** What it is if another object is passed too. */ unlessAlone?: ValueSlot
    }
  /** The `update` of an upsert, which replaces its `create` when the object exists. */
  | { kind: 'ifExisting'; entries: Entries<InputSlot> }
  /** `where`, `pk_columns`, or the `slug` of `updateOrgBySlug`: it picks the object. */
  | { kind: 'selector'; filter: Filter }
  | { kind: 'ignored' }

export interface ValueSlot {
  kind: 'value'
  name: string
  /** Set if it holds the object's own id: as `id`, as `<type>Id`, or as a numeric twin. */
  id: 'plain' | 'typed' | 'twin' | undefined
  /** The leaf or the relation that it sets. */
  field: FieldInfo | undefined
  /** For `addedLabelIds` and the like, which change a list and do not replace it. */
  change: 'add' | 'remove' | undefined
  /** For an input object, what its entries mean. */
  nested: Entries<NestedSlot> | undefined
  /** How a lookup matches objects against it. */
  filter: () => Filter
  /** The type of another object whose id it holds. */
  holder: () => TypeInfo | undefined
  isCredential: boolean
  /** The field's name mentions it, as `addTeamName` does `name`. */
  isMentioned: boolean
}

/** An entry of nested input: an operation on the relation, or something said about its object. */
export type NestedSlot =
  | InputSlot
  | { kind: 'operation'; operation: NestedOperation; entries: Entries<InputSlot> | undefined }

export type NestedOperation = 'set' | 'connect' | 'disconnect' | 'create' | 'update'

const OPERATIONS = new Phrases<NestedOperation>([
  ['set sync eq equals equal_to exact', 'set'],
  ['connect connect_by_id sync_without_detaching attach add', 'connect'],
  ['disconnect detach remove delete', 'disconnect'],
  ['create data', 'create'],
  ['update', 'update'],
])
const CHANGES: NameTable<'add' | 'remove'> = [
  ['add', /^add(?:ed)?_|_to_add$/],
  ['remove', /^removed?_|_to_remove$/],
]

interface Context {
  field: FieldInfo
  type: TypeInfo
  depth: number
  /** The names after "By" that have not been met further out. */
  pickedBy: readonly string[]
  isNested: boolean
}

const knownInputs = fact((_field: FieldInfo) => new Map<TypeInfo, Entries<InputSlot>>())

/** Describes a field's arguments as they bear on objects of one type. */
export function inputSlotsOf(field: FieldInfo, type: TypeInfo): Entries<InputSlot> {
  return getOrCreate(knownInputs(field), type, () => {
    const pickedBy = /_by_(.+)$/.exec(snakeCase(field.name))?.[1]?.split('_and_') ?? []
    return slotsOf(field.args, { field, type, depth: 0, pickedBy, isNested: false })
  })
}

function slotsOf(definitions: readonly Definition[], context: Context): Entries<InputSlot> {
  return describeEntries(definitions, (definition) => slotOf(definition, definitions, context))
}

function slotOf(
  definition: Definition,
  siblings: readonly Definition[],
  context: Context,
): InputSlot {
  const { type, depth, pickedBy } = context
  const { name } = definition
  const fields = inputFieldsOf(definition)
  if (!fields) {
    const value = valueSlot(definition, context)
    return pickedBy.includes(snakeCase(name)) && !value.id
      ? { kind: 'selector', filter: value.filter() }
      : value
  }
  const ownField = type.field(name)
  const purpose = purposeOf(definition)
  if (purpose === 'ignored' && !(ownField && depth > 0)) return { kind: 'ignored' }
  if (purpose === 'selector' && !(ownField && depth > 0))
    return {
      kind: 'selector',
      filter: filterObjectOf(type, definition, takesList(definition) ? 'or' : 'and'),
    }

  const entries = slotsOf(fields, {
    ...context,
    depth: depth + 1,
    pickedBy: pickedBy.filter((it) => !siblings.some((other) => snakeCase(other.name) === it)),
  })
  const isOutermost = depth === 0 && !context.isNested
  const isNamedForType = wrapsType(name, type) || wrapsType(typeNameIn(definition), type)
  if (ownField) {
    // In `input: { fee: { fee: 1.5 } }` the outer `fee` cannot be the Float of that name.
    const isMisfit = ownField.type.isLeaf && fields.some((it) => type.field(it.name))
    const wraps =
      (isOutermost && name === 'input') ||
      (isNamedForType && (isOutermost ? ownField.type !== type : isMisfit))
    return wraps ? { kind: 'wrapper', entries } : valueSlot(definition, context)
  }
  if (name === 'update' && siblings.some((it) => it.name === 'create'))
    return { kind: 'ifExisting', entries }
  if (purpose === 'wrapper' || isNamedForType) return { kind: 'wrapper', entries }
  const value = valueSlot(definition, context)
  return isOutermost ? { kind: 'wrapper', entries, unlessAlone: value } : value
}

function valueSlot(definition: Definition, context: Context): ValueSlot {
  const { type } = context
  const { name } = definition
  // `user(username:)` looks a User up by its `name` if it has nothing closer, as `userName` would.
  const isUsername = name === 'username' && !isMutationType(context.field.parent)
  const named = fieldSetBy(type, name) ?? (isUsername ? fieldSetBy(type, 'userName') : undefined)
  const ownField =
    named && cannotHold(named.type, type.model.type(typeNameIn(definition))!) ? undefined : named
  const change = ownField ? undefined : lookUpName(CHANGES, name)
  const changed =
    change &&
    fieldSetBy(type, snakeCase(name).replace(CHANGES.find(([it]) => it === change)![1], ''))
  const id = idKindOf(name, ownField, context)
  // `userId` on a User is its own id, not that of a related user.
  const field =
    id === 'typed' && !ownField?.type.isLeaf
      ? undefined
      : (ownField ?? (changed && holdsMany(changed) && !changed.type.isLeaf ? changed : undefined))
  const fields = inputFieldsOf(definition)
  return {
    kind: 'value',
    name,
    id,
    field,
    change,
    nested:
      fields &&
      field &&
      nestedSlots(fields, {
        ...context,
        type: itemTypeOf(field),
        depth: 1,
        pickedBy: [],
        isNested: true,
      }),
    filter: once(() =>
      (field ?? id) || !isMutationType(context.field.parent)
        ? lookupFilter(type, definition, field, id)
        : { kind: 'unknown' },
    ),
    holder: once(() => {
      if (id) return undefined
      const relation = field?.type.isLeaf ? relationOfForeignKey(field) : field
      if (relation) return holdsMany(relation) ? undefined : relation.type
      const base = idBaseOf(name)
      return base
        ? entityNamed(type.model, base)
        : name === 'id'
          ? mutationOf(context.field).holderWithPlainId
          : undefined
    }),
    isMentioned: containsStem(snakeCase(context.field.name), snakeCase(name)),
    isCredential: isCredentialName(name),
  }
}

function lookupFilter(
  type: TypeInfo,
  definition: Definition,
  field: FieldInfo | undefined,
  id: ValueSlot['id'],
): Filter {
  const name = field?.type.isLeaf ? field.name : definition.name
  const filter = (field ?? id) ? filterOf(type, { ...definition, name }) : undefined
  return filter && filter.kind !== 'search' ? filter : { kind: 'unknown' }
}

function nestedSlots(definitions: readonly Definition[], context: Context): Entries<NestedSlot> {
  return describeEntries(definitions, (definition): NestedSlot => {
    const operation = context.type.field(definition.name)
      ? undefined
      : OPERATIONS.exactly(definition.name)
    if (!operation) return slotOf(definition, definitions, context)
    const fields = inputFieldsOf(definition)
    return { kind: 'operation', operation, entries: fields && slotsOf(fields, context) }
  })
}

/** `name`, `newName`, `kiteName`, `ownerId` or `labelIds`. */
function fieldSetBy(type: TypeInfo, name: string): FieldInfo | undefined {
  const exact =
    type.field(name) ??
    type.field(name.replace(/^new([A-Z])/, (_, first: string) => first.toLowerCase())) ??
    relationNamedBy(type, name)
  if (exact) return exact
  const words = wordsOf(name)
  const spelled = (from: number): FieldInfo | undefined => {
    const wanted = words.slice(from).join('_')
    const found = type.fieldNames().find((it) => snakeCase(it) === wanted)
    return found ? type.field(found) : undefined
  }
  const prefix = words.findIndex(
    (_, length) => length > 0 && isNameOf(type, words.slice(0, length).join('_')),
  )
  return spelled(0) ?? (prefix > 0 ? spelled(prefix) : undefined)
}

function idKindOf(name: string, field: FieldInfo | undefined, context: Context): ValueSlot['id'] {
  const { type, isNested } = context
  const idField = idPathOf(type)?.at(-1)
  if (!idField) return undefined
  if (!/^_?id$/.test(idField.name)) {
    const isNatural = field === idField || name === `${idField.name}s`
    if (isNatural || type.keyFields.length > 0) return isNatural ? 'typed' : undefined
  }
  if (/^(?:_?id|pk)s?$/.test(name))
    return isNested || ownsPlainId(context.field, type) ? 'plain' : undefined
  // A Comment's optional `commentId`, beside an `id` that is always there, is another comment's.
  const pointsAtAnother =
    isMutationType(context.field.parent) &&
    field?.type.isLeaf &&
    !field.wrapping.nonNull &&
    idField.wrapping.nonNull &&
    mutationOf(context.field).verb === 'create'
  if (pointsAtAnother && isTypedIdOf(type, name)) return undefined
  if (isTypedIdOf(type, name) || (!field && !isNested && repeatsFieldName(context, name)))
    return 'typed'
  const creates =
    isMutationType(context.field.parent) && mutationOf(context.field).verb === 'create'
  return field && isNumericTwin(field) && !creates ? 'twin' : undefined
}

/** `orgById(orgId)` and `deleteOrg(orgId)` name an Organization by the field's own word for it. */
function repeatsFieldName({ field, type }: Context, name: string): boolean {
  const base = idBaseOf(name)
  if (!base || holdsMany(field) || entityNamed(type.model, base)) return false
  if (
    isMutationType(field.parent) &&
    entityCalled(type.model, base) === type &&
    !relationNamedBy(type, name)
  )
    return true
  const isAboutType = isMutationType(field.parent)
    ? mutationOf(field).subject === type
    : field.type === type
  const words = stemOf(field.name)
    .replace(/^get_|_by_id$/g, '')
    .split('_')
  const rest = isMutationType(field.parent) ? [words.slice(1), words.slice(0, -1)] : [words]
  return isAboutType && rest.some((it) => it.join('_') === stemOf(base))
}
