import type { Faker } from '@faker-js/faker'

declare global {
  /** Filled in by the code generator plugin. */
  namespace ApolloAutomock {
    /** The schema's types by name. */
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it exists to be augmented
    interface Types {}
  }
}

type Fields = Record<string, unknown>
type Registered = ApolloAutomock.Types

/** What a type name must be: any string when a type is given, else one the plugin registered. */
export type KnownName<T> = [T] extends [never]
  ? [keyof Registered] extends [never]
    ? string
    : keyof Registered
  : string

/** The type that is given, else the one registered under the name, else any object. */
export type TypeNamed<T, Name> = [T] extends [never]
  ? Name extends keyof Registered
    ? Registered[Name]
    : Fields
  : T

/** An id, or for a type with several key fields, an object of them. */
export type StoreId = string | number | Fields

/**
 * The mock server's database for the current test.
 *
 * @example
 * getAutomocker().store.set('Ticket', 7, { title: 'Printer on fire' })
 */
export interface Store {
  /** The object with this id, or undefined if the test has not met it or has deleted it. */
  get<T = never, Name extends string = string>(
    type: Name & KnownName<T>,
    id: StoreId,
  ): TypeNamed<T, Name> | undefined
  /** Writes fields of an object, creating it if need be, and returns it. */
  set<T = never, Name extends string = string>(
    type: Name & KnownName<T>,
    id: StoreId,
    values: NoInfer<Defaults<TypeNamed<T, Name>>>,
  ): TypeNamed<T, Name>
  /**
   * Closes a type until the reset: it has these objects, and those that mutations create. Its lists
   * are then filtered, sorted and paged exactly.
   *
   * @example
   * store.setRows('Ticket', [{ id: 1, state: 'OPEN' }, { id: 2, state: 'CLOSED' }])
   */
  setRows<T = never, Name extends string = string>(
    type: Name & KnownName<T>,
    rows: readonly NoInfer<Defaults<TypeNamed<T, Name>> | undefined>[],
  ): void
  /** Takes an object out of every list. A nullable lookup of it is then null. */
  delete(type: KnownName<never> | (string & {}), id: StoreId): void
  /** The objects of a type that the test has met so far. */
  list<T = never, Name extends string = string>(type: Name & KnownName<T>): TypeNamed<T, Name>[]
}

/**
 * What a function in place of a field's value receives.
 *
 * @example
 * const blurb = ({ args }: FieldContext<Book, { max: number }>) => 'x'.repeat(args.max)
 */
export interface FieldContext<Self = Fields, Args = Fields> {
  /** The field's arguments, defaults included. */
  args: Args
  variables: Fields
  /** Apollo's context for the operation. */
  context: Fields
  /** The object's other fields, as they finally resolve. */
  self: Self
  /** The object through which this one was first reached. */
  parent: Fields | undefined
  faker: Faker
  store: Store
}

/**
 * What a factory receives.
 *
 * @example
 * const ticket = ({ sequence }: FactoryContext<Ticket>) => ({ number: 100 + sequence })
 */
export interface FactoryContext<T = Fields> {
  faker: Faker
  /** The object that holds this one. */
  parent: Fields | undefined
  /** What the test has said about this object, its id included when that is known. */
  defaults: Partial<T>
  variables: Fields
  /** The object's type. For a scalar or an enum, the type that has the field. */
  typename: string
  /** The field that the value is for, or through which the object was first reached. Else empty. */
  fieldName: string
  /** Counts this type's objects in this test, from 1. */
  sequence: number
  store: Store
}

/**
 * Supplies a type's values: some fields of an object, or the value of a scalar or enum.
 *
 * @example
 * const user: Factory<User> = ({ faker }) => ({ firstname: faker.person.firstName() })
 */
export type Factory<T = Fields> = (context: FactoryContext<T>) => Defaults<T>

// A method, so that a function may declare narrower `args` than the unknown ones.
type FieldFunction<Self, Result> = {
  compute(context: FieldContext<Self>): Result
}['compute']

// Spelled out, because `unknown` would swallow the function type beside it and its inference.
type Anything = string | number | boolean | object | null | undefined

interface UntypedDefaults {
  [field: string]: UntypedValue | FieldFunction<Fields, UntypedValue>
}
type UntypedValue = UntypedDefaults | readonly UntypedValue[] | Anything

/**
 * A deep partial of a response or an object. Any field may also be an Error or a function.
 *
 * @example
 * const defaults: Defaults<TicketQuery> = { ticket: { title: 'Printer on fire' } }
 */
export type Defaults<T> = unknown extends T
  ? UntypedValue
  : T extends string
    ? string extends T
      ? string | Date
      : T | `${T}`
    : T extends Date
      ? Date | string
      : T extends readonly unknown[]
        ? readonly (Defaults<T[number]> | Error | undefined)[]
        : T extends object
          ? string extends keyof T
            ? UntypedDefaults
            : ObjectDefaults<Unmasked<T>>
          : T

type ObjectDefaults<T> = T extends unknown
  ? { readonly [Key in keyof T]?: Key extends '__typename' ? T[Key] : FieldDefaults<T, Key> } & {
      readonly __typename?: string
    }
  : never

type FieldDefaults<T, Key extends keyof T> =
  FieldValue<T[Key], Key> | FieldFunction<T, FieldValue<T[Key], Key>>

type FieldValue<Value, Key> =
  | Defaults<Value>
  | WholeList<Unmasked<Value>>
  | (Key extends 'id' | '_id' | `${string}Id` ? string | number : never)
  | Error
  | undefined

/** A connection may be given as the list of its nodes. */
type WholeList<T> = T extends object
  ? | ('edges' extends keyof T ? ListOf<NodeOf<ItemOf<T['edges']>>> : never)
    | ('nodes' extends keyof T ? ListOf<ItemOf<T['nodes']>> : never)
    | ('items' extends keyof T ? ListOf<ItemOf<T['items']>> : never)
    | ('results' extends keyof T ? ListOf<ItemOf<T['results']>> : never)
    | ('totalCount' extends keyof T ? readonly undefined[] : never)
  : never

type ListOf<Item> = readonly (Defaults<Item> | undefined)[]
type ItemOf<List> = List extends readonly unknown[] ? Unmasked<List[number]> : never
type NodeOf<Edge> = Edge extends { node?: infer Node } ? Node : never

/** One level of an object with its masked fragments merged back in. */
type Unmasked<T> = T extends object
  ? ' $fragmentRefs' extends keyof T
    ? Merged<T, NonNullable<T[' $fragmentRefs']>>
    : ' $fragmentName' extends keyof T
      ? Omit<T, ' $fragmentName'>
      : T
  : T

type Merged<T, Fragments> = Omit<T, ' $fragmentRefs' | ' $fragmentName'> &
  // Parameters infer as an intersection, which keeps each fragment's own union intact.
  ({
    [Name in keyof Fragments]: (part: Unmasked<Fragments[Name]>) => void
  }[keyof Fragments] extends (part: infer All) => void
    ? All
    : never)

/** A response with every masked fragment merged back in, as the server sends it. */
export type Unmask<T> = T extends readonly unknown[]
  ? Unmask<T[number]>[]
  : T extends Date
    ? T
    : T extends object
      ? UnmaskFields<Unmasked<T>>
      : T

type UnmaskFields<T> = { [Key in keyof T]: Unmask<T[Key]> }
