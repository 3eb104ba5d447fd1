import { isServiceSdl } from '../conventions/federation'
import { scalarKindOf } from '../conventions/scalars'
import { snakeCase } from '../conventions/words'
import type { FieldInfo, TypeInfo } from '../schema/model'
import { fact } from '../support/memo'
import { dateRule } from './dateRule'
import { isDateKind, type DateFormat, type DateKind } from './dates'
import { enumGenerator } from './enums'
import { BY_SCALAR_KIND as kinds } from './generators'
import type { LeafRule } from './LeafRule'
import { descriptionOf } from './names'
import { numberRule } from './numberRule'
import type { Generator } from './Randomness'
import { statedDate, statedFormat } from './rules/descriptions'
import { textRule, urlGenerator } from './textRule'

/** The rule that suits a leaf field, going by its scalar, its description and its name. */
export const leafRuleOf = fact((field: FieldInfo): LeafRule => {
  if (field.type.kind === 'enum') return { generator: enumGenerator(field) }
  if (isServiceSdl(field)) return { generator: field.parent.model.schema.subgraphSdl }
  const kind = scalarKindOf(field.type)
  if (isDateKind(kind)) return dateRule(field, formatOfScalar(field.type, kind))
  switch (kind) {
    case 'string':
      return textRule(field)
    case 'int':
    case 'float':
    case 'decimal':
    case 'bigInt':
      return numberRule(field, kind)
    case 'boolean':
      return { generator: flagGenerator(field) }
    case 'url':
      return { generator: urlGenerator(field) }
    case 'json':
    case 'jsonString':
      return { generator: kinds[kind], guess: 'json' }
    case 'duration':
      return {
        generator: kinds.duration,
        ...(!statedFormat(descriptionOf(field.type)) && { guess: 'scalar' }),
      }
    default:
      return { generator: kinds[kind] }
  }
})

/** A date scalar's description may give its pattern, which must have the parts that its name promises. */
function formatOfScalar(type: TypeInfo, kind: DateKind): DateFormat {
  const stated = statedDate(descriptionOf(type))
  if (typeof stated !== 'object') return kind
  const hasDate = /dd/i.test(stated.pattern)
  const hasTime = /hh/i.test(stated.pattern)
  return kind === (hasDate && hasTime ? 'dateTime' : hasTime ? 'time' : 'date') ? stated : kind
}

function flagGenerator(field: FieldInfo): Generator {
  // True for ever would send an app that loads every page into a loop.
  return /^has_(?:more|next|previous)(?:_|$)/.test(snakeCase(field.name))
    ? () => false
    : kinds.boolean
}
