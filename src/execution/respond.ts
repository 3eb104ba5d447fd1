import type { DocumentNode, GraphQLFormattedError } from 'graphql'
import {
  Request,
  type GuessedValue,
  type RegisteredFactory,
  type SerializeScalar,
  type Settings,
  type Shape,
} from '../backend/Backend'
import type { Database } from '../backend/Database'
import { Checker } from '../backend/defaults/check'
import { runPending, Writer } from '../backend/defaults/Writer'
import { applyEvent } from '../backend/mutations/events'
import type { StoredObject } from '../backend/store/objects'
import { isMutationType } from '../conventions/roots'
import type { FieldInfo, TypeInfo } from '../schema/model'
import { locate, type CallSite } from '../support/errors'
import { MAX_VALUES } from '../support/limits'
import { getOrCreate } from '../support/memo'
import { isError, isRecord, leastOf, own, put, type Dictionary } from '../support/values'
import { addLocalFields, localFieldsOf, withoutLocalFields } from './localFields'
import type { Operation, PlanOptions } from './Operation'
import { FAILED, formatError, ResponseBuilder, type Patch } from './ResponseBuilder'
import { eventKeyOf, mutatedRoot, newEventRoot } from './roots'
import type { PlannedField, Selection } from './Selection'
import { SizeLimit } from './size/SizeLimit'

export interface Question extends PlanOptions {
  operation: Operation
  /** Already coerced. */
  variables: Dictionary
  context?: Dictionary | undefined
  defaults?: unknown
  /** The document that the defaults were written for, which may have `@client` fields. */
  written?: DocumentNode | undefined
  serializeScalar?: SerializeScalar | undefined
  /** Where the defaults were written. */
  site?: CallSite | undefined
  typeMocks?: readonly RegisteredFactory[] | undefined
  event?: SharedEvent | undefined
}

/** Subscriptions that are answered with the same one of these see the same event. */
export type SharedEvent = Map<string, StoredObject>

export interface Answer {
  data: Dictionary | null
  errors: GraphQLFormattedError[]
  patches: Patch[]
  /** The arguments that were not understood, as `Type.field(argument)`. */
  ignored?: ReadonlySet<string>
  guesses?: readonly GuessedValue[]
}

export function checkDefaults(
  settings: Settings,
  operation: Operation,
  { defaults, written }: Pick<Question, 'defaults' | 'written'>,
  site?: CallSite,
): void {
  if (defaults === undefined || isError(defaults)) return
  new Checker(settings.ids, { label: operation.label, site }).object(
    operation.rootType,
    withoutLocalFields(defaults, written && localFieldsOf(written)),
    operation.shape,
  )
}

/** Answers one operation from the store. A mistake is thrown. */
export function respond(database: Database, question: Question): Answer {
  const { defaults, written } = question
  const local = defaults && written ? localFieldsOf(written) : undefined
  if (!local) return respondAsServer(database, question)
  const answer = respondAsServer(database, {
    ...question,
    defaults: withoutLocalFields(defaults, local),
  })
  addLocalFields(answer.data, defaults, local)
  return answer
}

function respondAsServer(database: Database, question: Question): Answer {
  const { operation, variables, context, defaults, site, typeMocks } = question
  if (isError(defaults)) return { data: null, errors: [formatError(defaults)], patches: [] }
  checkDefaults(database.settings, operation, { defaults }, site)

  const { fields, depth } = operation.size
  const mayBeTooLarge = fields * leastOf(database.settings.listLength) ** (depth - 1) > MAX_VALUES
  const builder = new ResponseBuilder(database, new SizeLimit(database, mayBeTooLarge))
  const { defer = false, stream = false, addTypename = false } = question
  const selection = operation.plan(variables, { defer, stream, addTypename })
  const isMutation = operation.kind === 'mutation'
  const build = (): Answer => {
    const run = new Run(database, builder, question)
    const data = isMutation
      ? run.mutate(
          operation.rootType,
          selection,
          operation.shape,
          defaults as Dictionary | undefined,
        )
      : run.read(selection)
    const { errors } = builder
    const { ignored, guesses } = database.request
    return data === FAILED
      ? { data: null, errors, patches: [] }
      : { data, errors, patches: builder.buildPatches(), ignored, guesses }
  }
  try {
    const request = new Request(variables, context, typeMocks, isMutation, question.serializeScalar)
    // Only what can write needs undoing.
    return database.serve(
      request,
      isMutation || defaults ? () => database.tables.journal.transaction(build) : build,
    )
  } catch (error) {
    throw locate(error, { label: operation.label }, builder.path.join('.'))
  }
}

/** Puts a question's defaults and the store together, one root at a time. */
class Run {
  private readonly writer: Writer

  constructor(
    private readonly database: Database,
    private readonly builder: ResponseBuilder,
    private readonly question: Question,
  ) {
    this.writer = new Writer(database, { label: '', site: question.site })
  }

  read(selection: Selection): Dictionary | typeof FAILED {
    const { database, builder } = this
    const { operation, defaults } = this.question
    const root = operation.kind === 'query' ? database.queryRoot : this.eventRoot(selection)
    const target = defaults
      ? this.writer.object(root, defaults as Dictionary, operation.shape)
      : root
    runPending(database)
    builder.limit.enter([target], selection)
    const data = builder.object(target, selection)
    builder.limit.leave()
    const [event] = operation.kind === 'subscription' ? selection.forType(root.type).fields : []
    if (event?.field && builder.errors.length === 0)
      applyEvent(database, root, event.refFor(database.request))
    return data
  }

  mutate(
    type: TypeInfo,
    selection: Selection,
    shape: Shape,
    defaults: Dictionary | undefined,
  ): Dictionary | typeof FAILED {
    const data: Dictionary = {}
    for (const planned of selection.forType(type).fields) {
      const { responseKey, name } = planned
      const byAlias = own(defaults, responseKey)
      const given =
        byAlias !== undefined || shape.keys(type).includes(name) ? byAlias : own(defaults, name)
      const value = planned.field
        ? this.mutateField(planned, planned.field, shape, given)
        : type.name
      if (value === FAILED) return FAILED
      put(data, responseKey, value)
    }
    return data
  }

  private mutateField(
    planned: PlannedField,
    field: FieldInfo,
    shape: Shape,
    given: unknown,
  ): unknown {
    const { database, builder } = this
    const { responseKey } = planned
    if (isMutationType(field.type) && !field.isList && (given === undefined || isRecord(given))) {
      builder.path.push(responseKey)
      const inner = shape.select(field.parent, responseKey)[0]!.shape!
      const group = this.mutate(field.type, planned.shape!, inner, given)
      builder.path.pop()
      return group === FAILED && !field.wrapping.nonNull ? null : group
    }

    const path = builder.path.join('.')
    const root = mutatedRoot(
      database,
      planned,
      (fresh) => this.writer.object(fresh, { [responseKey]: given }, shape, path).defaults!,
    )
    return builder.field(root, root.object, planned)
  }

  private eventRoot(selection: Selection): StoredObject {
    const { database } = this
    const { operation, event = new Map<string, StoredObject>() } = this.question
    const [planned] = selection.forType(operation.rootType).fields
    const key = eventKeyOf(database, planned)
    return getOrCreate(event, key, () => newEventRoot(database, operation.rootType, key))
  }
}
