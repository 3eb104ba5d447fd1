import type { DocumentNode, FragmentDefinitionNode } from 'graphql'
import { Request } from '../backend/Backend'
import type { Database } from '../backend/Database'
import type { SchemaModel } from '../schema/model'
import { captureSite, locate, mistake } from '../support/errors'
import { memo } from '../support/memo'
import { checkKeys, suggest } from '../support/suggest'
import { isFunction, snapshot, type Dictionary } from '../support/values'
import { fragmentsOf, spreadsIn, toDocument } from './documents'
import { addLocalFields, localFieldsIn, withoutLocalFields } from './localFields'
import { operationFor, prepareDocument } from './Operation'
import { respond } from './respond'
import { FAILED, ResponseBuilder } from './ResponseBuilder'
import { scratchObject } from './scratchObject'
import { Selection } from './Selection'

// Each of these works in a scratch store, so that it neither reads nor writes the test's.

export function generateOperationData(
  database: Database,
  document: unknown,
  defaults?: unknown,
  options?: { variables?: unknown },
): Dictionary {
  checkKeys('generateOperationData()', options, ['variables'])
  const written = toDocument(document)
  const operation = operationFor(database.settings.model, written)
  const variables = operation.coerceVariables(options?.variables, true)
  const { data, errors } = respond(database.scratch(operation.rootType), {
    operation,
    variables,
    defaults: isFunction(defaults) ? defaults(variables) : defaults,
    written,
    site: captureSite(),
    addTypename: true,
  })
  if (data) return data
  throw mistake(`${operation.label}: an error left no data to return: ${errors[0]?.message}`)
}

export function generateFragmentData(
  database: Database,
  source: unknown,
  defaults: unknown = {},
  options?: { fragmentName?: string; variables?: unknown },
): Dictionary {
  checkKeys('generateFragmentData()', options, ['fragmentName', 'variables'])
  const { model } = database.settings
  const written = toDocument(source)
  const document = validFragments(model)(written)
  const fragment = chooseFragment(
    document,
    options?.fragmentName ?? chooseFragment(written, undefined).name.value,
  )
  const local = localFieldsIn(written, fragmentsOf(written).get(fragment.name.value)!.selectionSet)
  const type = model.type(fragment.typeCondition.name.value)!
  const variables = snapshot(options?.variables ?? {}) as Dictionary
  const selectionWith = (conditions: Dictionary | undefined): Selection => {
    const scope = {
      fragments: fragmentsOf(document),
      conditions,
      defer: false,
      stream: false,
      addTypename: true,
    }
    return new Selection(scope, [fragment.selectionSet])
  }

  const scratch = database.scratch(type)
  const builder = new ResponseBuilder(scratch)
  const origin = { label: `fragment ${fragment.name.value}`, site: captureSite() }
  try {
    const data = scratch.serve(new Request(variables), () =>
      builder.object(
        scratchObject(
          scratch,
          type,
          withoutLocalFields(defaults, local),
          origin,
          selectionWith(undefined),
        ),
        selectionWith(variables),
      ),
    )
    addLocalFields(data, defaults, local)
    if (data !== FAILED) return data
    throw mistake(`an error left no data to return: ${builder.errors[0]?.message}`)
  } catch (error) {
    throw locate(error, origin, builder.path.join('.'))
  }
}

const validFragments = memo((model: SchemaModel) =>
  memo(
    (document: DocumentNode) => prepareDocument(model, document, 'the fragment', 'fragments').sent,
  ),
)

/** The named fragment, else the one that no other spreads. */
function chooseFragment(document: DocumentNode, name: string | undefined): FragmentDefinitionNode {
  const fragments = fragmentsOf(document)
  const spread = new Set([...fragments.values()].flatMap((fragment) => [...spreadsIn(fragment)]))
  const names = name ? [name] : [...fragments.keys()].filter((candidate) => !spread.has(candidate))
  const fragment = names.length === 1 ? fragments.get(names[0]!) : undefined
  if (fragment) return fragment
  if (name)
    throw mistake(`The document has no fragment "${name}".${suggest(name, fragments.keys())}`)
  if (names.length === 0)
    throw mistake('The document holds no fragment. For an operation, use generateOperationData().')
  throw mistake(
    `The document holds several fragments (${names.join(', ')}). Pick one with "fragmentName".`,
  )
}
