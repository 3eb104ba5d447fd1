import type { FieldInfo, SchemaModel, TypeInfo } from '../schema/model'
import type { Source } from '../support/errors'
import { MAX_VALUES, tooManyValues } from '../support/limits'
import { snapshot, type Dictionary, type Leaf, type Range } from '../support/values'
import type { MockDirective } from '../values/directive/mockDirective'
import type { Ids } from '../values/ids'
import type { Guess } from '../values/LeafRule'
import type { Generator, Randomness } from '../values/Randomness'
import type { ListHistories } from './lists/ListHistories'
import type { ListSource } from './lists/ListSource'
import type { Journal } from './store/Journal'
import type { StoredObject, Value } from './store/objects'
import type { FieldRef } from './store/refs'
import type { Tables } from './store/Tables'
import type { Store } from './types'

// Reading a field can run a factory, which can read a field. The modules that take part meet
// through the interfaces here, so that none has to import another in a circle.

export interface RegisteredFactory {
  /** `*` supplies fields to every type that has them. */
  type: TypeInfo | '*'
  /** A function of the factory context, or its result. */
  definition: unknown
  source: Source
}

export interface GivenRows {
  type: TypeInfo
  /** Already checked. */
  rows: readonly Dictionary[]
  source: Source
}

/** The way in which a leaf must agree with the fields beside it. */
export type Neighbours =
  | { kind: 'order'; isMetByDefault: boolean }
  | { kind: 'currency' }
  | { kind: 'member'; of: FieldInfo }
  | { kind: 'name'; parts: readonly FieldInfo[]; isInitials: boolean }
  | { kind: 'label'; code: FieldInfo; of: 'region' | 'currency' | 'language' }

/** How a field is generated under one automocker's settings. */
export interface FieldRecipe {
  mock: MockDirective | undefined
  /** The `@mock` of its scalar or enum, which only a factory for that type beats. */
  mockOfType: MockDirective | undefined
  generator: Generator | undefined
  /** Its generator needs no faker, and is quicker to run than to remember. */
  isArithmetic: boolean
  guess: Guess | undefined
  /** See PersonalDetail. */
  seededBy: FieldInfo | 'own' | undefined
  neighbours: Neighbours | undefined
  /** A single leaf that no option and no convention has a say in, as most are. */
  isPlain: boolean
  /** Named by the `nullFields` option. */
  isNullField: boolean
  /** Has no value that would make sense to generate. */
  isEmpty: boolean
  /** Null unless its object has a holder to point back at. */
  isTop: boolean
  /** For a list that must hold every value of an enum: those, and its items' field if they are objects. */
  grants: { values: readonly string[]; code: FieldInfo | undefined } | undefined
  mayCount: boolean
  /** Holds the number in its object's id. */
  isTwin: boolean
  /** Holds its object's place in the list that it was generated for. */
  isPosition: boolean
  mayBeKey: boolean
  isCursor: boolean
  /** One of a pair such as `owner` and `ownerId`. */
  isLinked: boolean
  /** Never made null by the `nulls` option. */
  isId: boolean
}

/** An automocker's options, checked and resolved. They never change. */
export interface Settings {
  model: SchemaModel
  seed: number
  ids: Ids
  randomness: Randomness
  factories: ReadonlyMap<TypeInfo | '*', RegisteredFactory>
  rows: readonly GivenRows[]
  listLength: Range
  nullFields: ReadonlySet<string>
  nulls: 'never' | 'sometimes' | 'always'
  isTypical: boolean
  /** Filled as fields are met. */
  recipes: Map<FieldInfo, FieldRecipe>
}

/** Turns a value that an app has parsed into the one that is sent, and leaves any other alone. */
export type SerializeScalar = (scalarName: string, value: unknown) => unknown

/** What the store and the scratch stores of the `generate...` functions share during a test. */
export class TestState {
  typeMocks: readonly RegisteredFactory[] = []
  private readonly counters = new Map<unknown, number>()

  /** With a journal, a transaction that fails gives the number back. */
  count(what: unknown, journal?: Journal): number {
    const next = (this.counters.get(what) ?? 0) + 1
    this.counters.set(what, next)
    journal?.onUndo(() => this.counters.set(what, next - 1))
    return next
  }
}

/** A generated value of which neither a name nor a description says anything. */
export interface GuessedValue {
  field: FieldInfo
  guess: Guess
  value: Leaf
}

/** The state of answering one operation. */
export class Request {
  /** What defaults have said so far, errors included. */
  readonly given = new Map<StoredObject, Map<string, Value>>()
  /** Functions in defaults. They wait for the plain values, which they may read through `self`. */
  readonly pending = new Map<StoredObject, Map<string, () => void>>()
  /** The arguments that were not understood, as `Type.field(argument)`. */
  readonly ignored = new Set<string>()
  /** Only a failed test reads them. */
  readonly guesses: GuessedValue[] = []
  /** For each union and interface, what is selected on it where it was last asked for. */
  shapes: Map<TypeInfo, Shape> | undefined
  /** How many items its lists have had so far, before any filter. */
  readonly items = { given: 0, generated: 0 }
  private copiedVariables: Dictionary | undefined
  isPeeking = false
  private underWay: { about: object; what: unknown }[] | undefined

  constructor(
    readonly variables: Dictionary = {},
    readonly context: Dictionary = {},
    readonly typeMocks: readonly RegisteredFactory[] = [],
    readonly isMutation = false,
    readonly serializeScalar?: SerializeScalar,
  ) {}

  /** Users' functions get a copy, since later requests may share the variables themselves. */
  get variablesForUsers(): Dictionary {
    return (this.copiedVariables ??= snapshot(this.variables))
  }

  noteIgnored(field: FieldInfo, ignored: readonly { path: readonly string[] }[]): void {
    for (const { path } of ignored) {
      this.ignored.add(`${field.toString()}(${path.filter((step) => !/^\d/.test(step)).join('.')})`)
    }
  }

  /**
   * Undefined if the same thing is being worked out already. A user's function may read a value
   * that was waiting for that very function, which is then worked out without it.
   */
  unlessUnderWay<Result>(about: object, what: unknown, work: () => Result): Result | undefined {
    const underWay = (this.underWay ??= [])
    if (underWay.some((it) => it.about === about && it.what === what)) return undefined
    underWay.push({ about, what })
    try {
      return work()
    } finally {
      underWay.pop()
    }
  }

  /** Reads values without fixing them, so that an argument may yet give them others. */
  peek<Result>(work: () => Result): Result {
    const { isPeeking } = this
    this.isPeeking = true
    try {
      return work()
    } finally {
      this.isPeeking = isPeeking
    }
  }

  /** Refuses a list before it is made. The response itself would count its items too late. */
  countItems(origin: 'given' | 'generated', count: number): void {
    if ((this.items[origin] += count) > MAX_VALUES) throw tooManyValues('The response')
  }
}

/** The part of an operation's selection that decides what a key in defaults means. */
export interface Shape {
  /** The fields selected under this response key, else those selected under this field name. */
  select(type: TypeInfo, key: string): readonly SelectedField[]
  /** Whether the key is an alias of `__typename`. */
  isTypename(type: TypeInfo, key: string): boolean
  keys(type: TypeInfo): string[]
  /** The names of the types that its fragments are on. */
  typeConditions(): readonly string[]
}

export interface SelectedField {
  responseKey: string
  field: FieldInfo
  shape: Shape | undefined
  refFor(request: Request): FieldRef
}

/** Says that defaults describe an object here, so a lookup must give one even if it is gone. */
export interface Expected {
  type?: TypeInfo | undefined
}

export interface Backend {
  readonly settings: Settings
  readonly tables: Tables
  readonly histories: ListHistories
  readonly state: TestState
  readonly store: Store
  readonly queryRoot: StoredObject
  /** The request being answered. */
  readonly request: Request
  /** A field's value as a response shows it. */
  read(object: StoredObject, ref: FieldRef): Value
  /** A field's value if anything but generation supplies one, before any paging or filtering. */
  readGiven(object: StoredObject, ref: FieldRef, expected?: Expected): Value | undefined
  /** Where a list's or a page's items come from. */
  sourceOf(object: StoredObject, ref: FieldRef): ListSource
  /** The items that a list or a page has for these arguments, on all its pages. */
  itemsOf(object: StoredObject, ref: FieldRef): Value[]
  /** Runs `work` as part of the request in progress, or else as a request of its own. */
  within<Result>(work: () => Result): Result
}
