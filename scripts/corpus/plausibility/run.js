import { createAutomocker } from 'apollo-automock'
import { getNamedType, isEnumType, isLeafType, isObjectType } from 'graphql'
import { JUDGES, ORDERED, TYPICAL_JUDGES } from './judges.js'

const OBJECTS_A_TYPE = 5

const inWords = (name) =>
  name
    .replace(/(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z])(?=[A-Z][a-z]{2})|_/g, ' ')
    .trim()
    .toLowerCase()

/** For each kind, how many of a schema's fields are right in every object, and how many were judged. */
export function judgePlausibility(name, path, schema, values) {
  const automocker = createAutomocker({ schema: path, values })
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]
  const tally = {}
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__') || roots.includes(type)) continue
    const leaves = Object.values(type.getFields()).filter((it) => isLeafType(getNamedType(it.type)))
    const trials = leaves.flatMap((field) => trialsOf(field, leaves, values))
    const objects = Array.from({ length: trials.length > 0 ? OBJECTS_A_TYPE : 0 }, () =>
      automocker.generateObjectData(type.name, {}, { depth: 0 }),
    )
    for (const { kind, field, accepts } of trials) {
      const refused = objects.find((object) => !accepts(object))
      const counts = (tally[kind] ??= [0, 0])
      counts[0] += Number(!refused)
      counts[1] += 1
      if (refused)
        console.log(
          `${name}, ${values}, ${kind}: ${type}.${field.name} is ${JSON.stringify(refused[field.name])}`,
        )
    }
  }
  return tally
}

function trialsOf(field, neighbours, values) {
  const [words, type] = [inWords(field.name), getNamedType(field.type)]
  const applying = (judges) =>
    judges.filter(
      ([, names, types]) => names.test(words) && types.test(type.name) && !isEnumType(type),
    )
  const itemsIn = (object) => [object[field.name]].flat()
  const trials = [
    ...applying(JUDGES)
      .slice(0, 1)
      .map(([kind, , , judge]) => [
        kind,
        (object) => itemsIn(object).every((it) => it === null || judge(it)),
      ]),
    ...(values === 'typical' ? applying(TYPICAL_JUDGES) : []).map(([kind, , , judge]) => [
      kind,
      (object) => itemsIn(object).every((it) => judge(it, field)),
    ]),
    ...higherThan(field, neighbours).map((higher) => [
      'ordered pairs',
      (object) => areInOrder(object[field.name], object[higher.name]),
    ]),
  ]
  if (isEnumType(type) && String(field.type).startsWith('['))
    trials.push([
      'enum lists',
      (object) => new Set(itemsIn(object)).size === itemsIn(object).length,
    ])
  return trials.map(([kind, accepts]) => ({ kind, field, accepts }))
}

function higherThan(field, neighbours) {
  const words = inWords(field.name).split(' ')
  const names = ORDERED.filter(([low]) => words.includes(low)).map(([low, high]) =>
    words.with(words.indexOf(low), high).join(' '),
  )
  const type = String(field.type)
  return /^(?:Int|Float|Decimal|BigInt|\w*(?:Date|Time)\w*)!?$/.test(type)
    ? neighbours.filter((it) => names.includes(inWords(it.name)) && String(it.type) === type)
    : []
}

function areInOrder(low, high) {
  const magnitude = (value) => (Number.isNaN(Number(value)) ? Date.parse(value) : Number(value))
  return low === null || high === null || magnitude(low) <= magnitude(high)
}
