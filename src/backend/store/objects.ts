import { isMutationType, subjectOf } from '../../conventions/mutations'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import type { Source } from '../../support/errors'
import { mix } from '../../support/hash'
import type { Dictionary } from '../../support/values'
import type { Keys } from '../../values/ids'
import type { FieldRef } from './refs'

/** A wire value, null, an Error, a StoredObject, an Overlay, or a list of these. The field's type says which. */
export type Value = unknown

/** A position in the graph: a field of an object, and the indexes within its lists. */
export interface Place {
  owner: StoredObject
  ref: FieldRef
  /** Tells places under one owner apart. */
  path: string
  /** The same for all items of one list. */
  listHash: number
  index: number
}

/** Values for an object that precedence below what is written to the store. */
export interface Layer {
  precedence: Precedence
  source: Source
  values: Dictionary
  /** Set when another object's factory, or a lookup, supplied the values. */
  givenBy?: string
  usedFaker?: boolean
  relations?: Map<string, Value> | undefined
}

export const Precedence = {
  argument: 0,
  typeMockNested: 1,
  typeMock: 2,
  nested: 3,
  factory: 4,
} as const
export type Precedence = (typeof Precedence)[keyof typeof Precedence]

/** A result, and what it was computed from. */
export interface Computed {
  token: unknown
  value: Value
}

export type Role = 'root' | 'payload' | 'page' | 'pageInfo' | 'edge'

export interface PageWindow {
  nodes: Value[]
  total: number
  hasNextPage: boolean
  hasPreviousPage: boolean
}

/** What a page of a connection is a page of, for the read in progress. */
export interface Paging {
  holder: StoredObject
  ref: FieldRef
  items: Value[] | undefined
  window?: PageWindow
}

/** One object on the mock server. It holds only what cannot be derived from its hash. */
export class StoredObject {
  role: Role | undefined
  deleted = false
  /** Made by a mutation that was then rejected, and not met since. */
  rolledBack = false
  isDataRow = false
  /** The mock or call whose defaults last described it. */
  describedBy: object | undefined
  /** If a mutation or an event created it: the store's version then, and the objects it was made for. */
  creation: { version: number; holders: StoredObject[] } | undefined
  written: Map<string, Value> | undefined
  /** What the factories returned. Undefined until they have run. */
  factoryLayers: readonly Layer[] | undefined
  nestedLayers: Layer[] | undefined
  mockLayers: Map<object, Layer> | undefined
  /** The `defaults` that its factories are handed. */
  defaults: Dictionary | undefined
  sequence = 0
  /** The objects generated for its fields, by place. */
  children: Map<string, StoredObject> | undefined
  /** Results of scalar factories, and of field functions within one request. */
  computed: Map<string, Computed> | undefined
  paging: Paging | undefined
  /** For an edge, its node. */
  node: Value
  cursor: string | undefined

  constructor(
    readonly type: TypeInfo,
    readonly keys: Keys | undefined,
    readonly hash: number,
    /** Where it was first met. */
    public place: Place | undefined,
  ) {}

  get isMutationRoot(): boolean {
    return this.role === 'root' && isMutationType(this.type)
  }

  get isMutationPayload(): boolean {
    return this.role === 'payload' && this.place!.owner.isMutationRoot
  }
}

/** An object as one position in one response shows it. */
export class Overlay {
  constructor(
    readonly object: StoredObject,
    /** Defaults, by response key. */
    readonly defaults: Map<string, Value> | undefined,
    /** Lookup arguments that the object repeats. */
    readonly echo: Map<FieldInfo, Value> | undefined,
  ) {}
}

export function objectIn(value: Value): StoredObject | undefined {
  return value instanceof StoredObject ? value : value instanceof Overlay ? value.object : undefined
}

export function placeOf(owner: StoredObject, ref: FieldRef): Place {
  return { owner, ref, path: ref.key, listHash: mix(owner.hash, ref.hash), index: 0 }
}

export function itemPlace(list: Place, index: number): Place {
  const { owner, ref, path } = list
  return { owner, ref, path: `${path}.${index}`, listHash: seedOf(list), index }
}

export function seedOf(place: Place): number {
  return mix(place.listHash, place.index)
}

/** Looks through a connection's page and edge to the object whose field the connection is. */
export function holderAbove(owner: StoredObject | undefined): StoredObject | undefined {
  let holder = owner
  while (holder?.role === 'edge' || holder?.role === 'page') holder = holder.place?.owner
  return holder
}

/** The mutation whose top-level object a field of `owner` holds, if any. */
export function mutationAt(owner: StoredObject, ref: FieldRef): FieldRef | undefined {
  if (owner.isMutationRoot) return ref
  const root = owner.isMutationPayload ? owner.place!.ref : undefined
  return root && subjectOf(root.field, owner.type) === ref.field ? root : undefined
}
