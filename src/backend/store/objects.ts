import type { FieldInfo, TypeInfo } from '../../schema/model'
import type { Source } from '../../support/errors'
import type { Dictionary, Leaf } from '../../support/values'
import type { Keys } from '../../values/ids'
import type { FieldRef } from './refs'

/** What a field holds. Where nothing has supplied a value yet, functions return undefined. */
export type Value = Leaf | null | Error | StoredObject | Overlay | Value[]

/** One object on the mock server. It holds only what cannot be derived from its hash. */
export class StoredObject {
  role: Role | undefined
  /** Counts the objects of the store in the order in which it met them. */
  serial = 0
  /** What the test has done to it. Only the store changes this. */
  record: StoreRecord | undefined
  factories: FactoryState | undefined
  /** The place that it was generated for. Not set if an id named it, or if many places share it. */
  origin: Place | undefined
  /** The objects generated for its fields, by place. */
  children: Map<string, StoredObject> | undefined
  /** What was generated to suit other values or an operation, and must stay as it was first read. */
  settled: Map<string, Leaf> | undefined

  constructor(
    readonly type: TypeInfo,
    readonly keys: Keys | undefined,
    readonly hash: number,
    /** Where it was first met. */
    public place: Place | undefined,
  ) {}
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

/** A field of an object, and the indexes within its lists. */
export interface Place {
  owner: StoredObject
  ref: FieldRef
  /** Tells places under one owner apart. */
  path: string
  /** The same for all items of one list. */
  listHash: number
  index: number
}

/** The part that an object plays, if it is more than data. */
export type Role =
  | { kind: 'root' }
  | { kind: 'payload' }
  | PageRole
  | { kind: 'box' }
  | { kind: 'edge'; node: Value | undefined }

/** What a page is a page of, for the read in progress. */
export interface PageRole {
  kind: 'page'
  holder: StoredObject
  ref: FieldRef
  /** The whole list, when defaults gave it as an array. */
  items: Value[] | undefined
  window?: PageWindow
}

/** The part of a list that one request sees. */
export interface PageWindow {
  items: Value[]
  /** How many items come before them. */
  offset: number
  total: number
  hasNext: boolean
  hasPrevious: boolean
}

export interface StoreRecord {
  /** Its fields' values, by the key of their FieldRef. */
  written: Map<string, Value> | undefined
  /** For each list of objects, those that have joined or left it one by one. */
  links: Map<FieldInfo, Map<StoredObject, LinkChange>> | undefined
  /** For each relation that nobody set, the first object in whose list it was shown. */
  adopters: Map<FieldInfo, StoredObject> | undefined
  /** The foreign keys that were generated while it had no holder, which no later one may change. */
  looseKeys: Set<FieldInfo> | undefined
  isDeleted: boolean
  /** Made by a mutation that was then rejected, and not met since. */
  isRolledBack: boolean
  /** The mock or call whose defaults last described it. */
  describedBy: object | undefined
}

export interface LinkChange {
  isIn: boolean
  batch: number
}

export interface FactoryState {
  /** The `defaults` that its factories are handed. */
  defaults: Dictionary | undefined
  sequence: number
  /** What its type's factories returned. Undefined until they have run. */
  own: readonly Layer[] | undefined
  /** What each type mock returned. */
  mocked: Map<object, Layer> | undefined
  /** What arguments, and the factories of other objects, say about it. */
  handed: Layer[] | undefined
  /** Results of scalar factories, and of field functions within one request. */
  computed: Map<string, Computed> | undefined
  /** The fields that have been read, and so must stay as they are. */
  read: FieldInfo[]
}

/** Values for an object that count where nothing is written to the store. */
export interface Layer {
  precedence: Precedence
  source: Source
  values: Dictionary
  /** Set when another object's factory, or an argument, supplied the values. */
  givenBy?: string
  usedFaker?: boolean
  relations?: Map<string, Value | undefined> | undefined
}

/** Lower wins. */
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
  value: Value | undefined
}

export function objectIn(value: Value | undefined): StoredObject | undefined {
  return value instanceof StoredObject ? value : value instanceof Overlay ? value.object : undefined
}

export function objectsIn(value: Value | undefined): StoredObject[] {
  return (Array.isArray(value) ? value : [value]).map(objectIn).filter((item) => item !== undefined)
}

export function recordOf(object: StoredObject): StoreRecord {
  return (object.record ??= {
    written: undefined,
    links: undefined,
    adopters: undefined,
    looseKeys: undefined,
    isDeleted: false,
    isRolledBack: false,
    describedBy: undefined,
  })
}

export function factoryStateOf(object: StoredObject): FactoryState {
  return (object.factories ??= {
    defaults: undefined,
    sequence: 0,
    own: undefined,
    mocked: undefined,
    handed: undefined,
    computed: undefined,
    read: [],
  })
}
