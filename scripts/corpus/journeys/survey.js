// Finds the lists of a schema, and the arguments and mutations that can only mean one thing. It uses
// graphql-js alone, so that the journeys cannot agree with the library by construction.
import {
  getNamedType,
  getNullableType,
  isInputObjectType,
  isLeafType,
  isListType,
  isObjectType,
  isRequiredArgument,
} from 'graphql'

export const typeOf = ({ type }) => getNamedType(type)
export const isMany = ({ type }) => isListType(getNullableType(type))
export const fieldsOf = (type) => Object.values(type?.getFields?.() ?? {})
export const needsNothing = ({ args }) => !args.some(isRequiredArgument)
export const bare = (name) => name.replaceAll('_', '').toLowerCase()
export const leavesOf = (type) =>
  fieldsOf(type).filter(
    (field) => isLeafType(typeOf(field)) && !isMany(field) && needsNothing(field),
  )

const pluralsOf = (word) => [word, `${word}s`, `${word}es`, word.replace(/y$/, 'ies')]
export const isPluralOf = (name, word) => pluralsOf(bare(word)).includes(bare(name))

/** The path to the field that tells a type's objects apart. */
export function idPathOf(type) {
  const fields = isObjectType(type) ? type.getFields() : {}
  if (fields.id || fields.documentId) return [fields.id ? 'id' : 'documentId']
  return fields.sys && typeOf(fields.sys).getFields?.().id ? ['sys', 'id'] : undefined
}

/** The first argument, at any depth, whose dotted path matches. It comes with that `path`. */
export function findArgument(field, pattern, isSuitable = () => true) {
  let level = field.args.map((input) => ({ ...input, path: [input.name] }))
  for (let depth = 0; depth < 4; depth++) {
    const found = level.find((input) => pattern.test(input.path.join('.')) && isSuitable(input))
    if (found) return found
    // Filters recurse through every relation, so only their own operators are followed.
    const isWorthOpening = (input) =>
      isInputObjectType(typeOf(input)) &&
      (depth === 0 ||
        /^(?:patch|filter|sort)$/.test(input.name) ||
        fieldsOf(typeOf(input)).every(
          (it) => isLeafType(typeOf(it)) || /^_?(?:and|or|not|between|size|_cast)$/i.test(it.name),
        ))
    level = level
      .filter(isWorthOpening)
      .flatMap((input) =>
        fieldsOf(typeOf(input)).map((inner) => ({ ...inner, path: [...input.path, inner.name] })),
      )
  }
  return undefined
}

export function idArgument(field, type) {
  const pattern = new RegExp(
    `^(?:(?:input|pk_columns|where)\\.)?(?:id|documentId|${type.name}Id)$`,
    'i',
  )
  return findArgument(field, pattern, (input) => isLeafType(typeOf(input)) && !isMany(input))
}

const METADATA = {
  total: /^(?:total(?:Count|Items)?|filtered\w+Count)$/,
  hasNext: /^(?:hasNextPage|hasMorePages)$/,
  cursor: /^(?:endCursor|nextToken)$/,
  number: /^currentPage$/,
  pageCount: /^(?:totalPages|lastPage|pageCount)$/,
}

function describeList(field, holder) {
  const returned = typeOf(field)
  const onlyPagingIsRequired = field.args
    .filter(isRequiredArgument)
    .every(({ name }) => name === 'first')
  if (!onlyPagingIsRequired || !isObjectType(returned) || /aggregate/i.test(field.name))
    return undefined
  if (isMany(field) !== Boolean(idPathOf(returned))) return undefined

  const node = fieldsOf(returned.getFields().edges && typeOf(returned.getFields().edges)).find(
    ({ name }) => name === 'node',
  )
  const inner = fieldsOf(returned).filter(
    (it) => isMany(it) && needsNothing(it) && idPathOf(typeOf(it)),
  )
  let [type, itemPath] = [returned, []]
  if (!isMany(field) && node) [type, itemPath] = [typeOf(node), ['edges', 'node']]
  else if (!isMany(field) && inner.length === 1)
    [type, itemPath] = [typeOf(inner[0]), [inner[0].name]]
  if (!idPathOf(type)) return undefined

  const boxes = fieldsOf(returned).filter(({ name }) =>
    /^(?:pageInfo|paginatorInfo|meta(?:data)?)$/.test(name),
  )
  const leafPaths = isMany(field)
    ? []
    : [
        ...leavesOf(returned).map(({ name }) => [name]),
        ...boxes.flatMap((box) => leavesOf(typeOf(box)).map(({ name }) => [box.name, name])),
      ]
  const metadata = Object.entries(METADATA)
    .map(([part, pattern]) => [part, leafPaths.find((path) => pattern.test(path.at(-1)))])
    .filter(([, path]) => path)
  const paging = (names) =>
    findArgument(field, new RegExp(`^(?:(?:options|pagination|paging)\\.)?(?:${names})$`))
  return {
    label: `${holder ? typeOf(holder) : 'Query'}.${field.name}`,
    field,
    holder,
    type,
    itemPath,
    metadata,
    size: paging('first|limit|take'),
    cursor: paging('after|nextToken'),
    offset: paging('offset|skip|start'),
    number: paging('page'),
  }
}

/** The one field by which a list's items can name their holder, where nothing else could be meant. */
function backFieldOf({ field, holder, type }) {
  const owner = typeOf(holder)
  const [back, rival] = fieldsOf(type).filter((it) => typeOf(it) === owner)
  const lists = fieldsOf(owner).filter((it) => describeList(it)?.type === type)
  const isNamedForItems = pluralsOf(bare(type.name)).some((plural) =>
    plural.endsWith(bare(field.name)),
  )
  const isPlain =
    back &&
    !rival &&
    !isMany(back) &&
    needsNothing(back) &&
    bare(owner.name).endsWith(bare(back.name))
  // A tree's lists may hold its descendants' items too.
  return isPlain &&
    isNamedForItems &&
    lists.length === 1 &&
    owner !== type &&
    !owner.getFields().parent
    ? back
    : undefined
}

/** `viewer`, or `repository(owner: String!, name: String!)`: one object, whatever its id. */
function isNamedLookup({ args }) {
  return (
    args.length === 0 || args.some((it) => isRequiredArgument(it) && typeOf(it).name === 'String')
  )
}

/** The lists at the root, and those of each type that a root field looks up. */
export function surveyLists(schema) {
  const queries = fieldsOf(schema.getQueryType())
  const mutations = fieldsOf(schema.getMutationType())
  const lookupOf = (type) =>
    queries.find(
      (it) =>
        typeOf(it) === type &&
        !isMany(it) &&
        idArgument(it, type) &&
        bare(it.name).replace(/^get|bypk$|byid$/g, '') === bare(type.name),
    )
  const holders = [...new Set(queries.map(typeOf))].flatMap(
    (type) =>
      (idPathOf(type) &&
        (lookupOf(type) ??
          queries.find((it) => typeOf(it) === type && !isMany(it) && isNamedLookup(it)))) ||
      [],
  )
  const lists = [
    ...queries.map((field) => describeList(field)),
    ...holders.flatMap((holder) =>
      fieldsOf(typeOf(holder)).map((field) => describeList(field, holder)),
    ),
  ].filter(Boolean)

  return lists.map((list) => {
    const { field, holder, type } = list
    const back = holder && backFieldOf(list)
    const isHome =
      back ||
      (!holder && isPluralOf(field.name.replace(/^(?:all|list)|Collection$/g, ''), type.name))
    const name = bare(type.name)
    const mutationFor = (verbs) =>
      isHome &&
      mutations.find(
        (it) =>
          new RegExp(`^(?:(?:${verbs})(?:one)?${name}(?:one|bypk)?|${name}(?:${verbs}))$`).test(
            bare(it.name),
          ) &&
          !it.args.some(isMany) &&
          !/mutation_?response/i.test(typeOf(it).name),
      )
    return {
      ...list,
      back,
      siblings: holder ? fieldsOf(typeOf(holder)) : queries,
      lookup: isHome && lookupOf(type),
      create: mutationFor('create|insert'),
      update: mutationFor('update'),
      remove: mutationFor('delete|destroy'),
    }
  })
}
