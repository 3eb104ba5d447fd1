import {
  defaultFieldResolver,
  type GraphQLEnumType,
  type GraphQLFieldResolver,
  type GraphQLResolveInfo,
} from 'graphql'
import type { Core } from '../../automocker/Core'
import type { Value } from '../../backend/store/objects'
import { itemPlace } from '../../backend/store/places'
import { isBuiltInScalar } from '../../conventions/scalars'
import { isMutationType } from '../../conventions/roots'
import type { PlannedField } from '../../execution/Selection'
import type { Wrapping } from '../../schema/model'
import { once } from '../../support/memo'
import { isError, snapshot } from '../../support/values'
import { Execution } from './Execution'
import { Parent, type Position } from './Parent'
import { ParentViews, storedBehind } from './ParentViews'

export type Resolver = GraphQLFieldResolver<unknown, unknown>

/** A custom scalar's value in the form that is sent, which its own `serialize` must not see. */
export class Serialized {
  constructor(readonly value: unknown) {}
}

/** Calls `next` with a value, or with what it resolves to. Nothing is made asynchronous without need. */
export function after<Result>(value: unknown, next: (value: unknown) => Result): unknown {
  const isThenable = typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
  return isThenable ? (value as PromiseLike<unknown>).then(next) : next(value)
}

/** Makes resolvers that ask a real one first, and the store for what that leaves undefined. */
export function mockingResolvers(core: Core): (real: Resolver | undefined) => Resolver {
  // graphql-js makes the variables anew for each execution.
  const roots = new WeakMap<object, Parent>()
  const rootOf = (source: unknown, context: unknown, info: GraphQLResolveInfo): Parent => {
    let root = roots.get(info.variableValues)
    if (root && root.real === source) return root
    const execution = new Execution(core, context, info)
    roots.set(
      info.variableValues,
      (root = new Parent(execution, execution.operation.shape, source)),
    )
    return root
  }

  return (resolver) => (source, args, context, info) => {
    const parent = source instanceof Parent ? source : rootOf(source, context, info)
    const type = core.settings.model.type(info.parentType.name)!
    const planned = parent.plannedAt(type, info.path.key)
    const field = planned.field!
    let isAnswered = false
    const position = {
      place: once(() => parent.placeOf(planned)),
      mocked: once(() => parent.mock(planned, isAnswered)),
    }
    const views = new ParentViews(parent.execution.database, info.schema)
    let shown: unknown
    const asked = { field, value: once(() => (shown = views.parsed(field, position.mocked()))) }
    const real = resolver
      ? resolver(parent.mocked ? views.of(parent.mocked, asked) : parent.real, args, context, info)
      : defaultFieldResolver(parent.real, args, context, info)

    return after(real, (result) => {
      // A resolver that only hands the mocked value on, as middleware does, has given nothing.
      const given = result === shown ? undefined : result
      isAnswered = given !== undefined
      return isMutationType(field.type) && given !== null && !isError(given)
        ? new Parent(parent.execution, planned.shape!, given ?? {}, position)
        : new Completion(parent, planned, info).of(given, field.wrapping, position)
    })
  }
}

/** Turns a field's value, given or not, into what graphql-js goes on with. */
class Completion {
  constructor(
    private readonly parent: Parent,
    private readonly planned: PlannedField,
    private readonly info: GraphQLResolveInfo,
  ) {}

  of(given: unknown, wrapping: Wrapping, position: Position): unknown {
    const { shape } = this.planned
    const viewed = shape && storedBehind(given)
    if (viewed) return this.mocked(wrapping, { ...position, mocked: () => viewed })
    if (given === undefined) return this.mocked(wrapping, position)
    if (given === null || isError(given) || !shape) return given
    if (!wrapping.item) return new Parent(this.parent.execution, shape, given, position)
    const complete = (item: unknown, index: number): unknown =>
      after(item, (settled) => this.of(settled, wrapping.item!, itemAt(position, index)))
    // Anything but a list is left for graphql-js to refuse.
    if (typeof given !== 'object') return given
    if (Symbol.iterator in given) return Array.from(given as Iterable<unknown>, complete)
    return Symbol.asyncIterator in given ? mapped(given as AsyncIterable<unknown>, complete) : given
  }

  private mocked(wrapping: Wrapping, position: Position): unknown {
    const { shape, field } = this.planned
    const value = position.mocked()
    if (value == null || isError(value)) return value
    if (wrapping.item)
      return (value as Value[]).map((_, index) =>
        this.mocked(wrapping.item!, itemAt(position, index)),
      )
    if (shape) return new Parent(this.parent.execution, shape, undefined, position)
    const { type } = field!
    if (type.kind === 'scalar')
      return isBuiltInScalar(type) ? value : new Serialized(snapshot(value))
    return (this.info.schema.getType(type.name) as GraphQLEnumType).getValue(value as string)!.value
  }
}

function itemAt(list: Position, index: number): Position {
  return {
    place: () => itemPlace(list.place(), index),
    mocked: () => {
      const items = list.mocked()
      return Array.isArray(items) ? items[index] : undefined
    },
  }
}

async function* mapped(
  items: AsyncIterable<unknown>,
  convert: (item: unknown, index: number) => unknown,
): AsyncGenerator<unknown> {
  let index = 0
  for await (const item of items) yield convert(item, index++)
}
