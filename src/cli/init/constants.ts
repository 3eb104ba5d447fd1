import { fieldsKindedBy } from '../../conventions/kinds'
import { isNameOf } from '../../conventions/typeNames'
import { wordsOf } from '../../conventions/words'
import type { FieldInfo, SchemaModel, TypeInfo } from '../../schema/model'
import { AutomockError } from '../../support/errors'
import { getOrCreate } from '../../support/memo'
import { UNHEALTHY } from '../../values/rules/health'
import { typicalRuleOf } from '../../values/typical/typicalRule'
import { quote } from './quote'

const COMPARISON = /\b(typeof [\w.?!]*)?\b(\w+) [!=]==? (["'])([\w.:/-]+)\3/g
// A name that many types share is unlikely to have one set of values.
const MAX_TYPES = 5

/** By field name: the constants that it is compared with, the one to use first. */
export type Constants = Map<string, string[]>

/** The Strings that would be guessed, and that the app's source treats as enums of its own. */
export function constantsIn(model: SchemaModel, sources: string[]): Map<TypeInfo, Constants> {
  const byType = new Map<TypeInfo, Constants>()
  for (const [name, constants] of comparedNames(sources)) {
    const fields = model.index.typeNames().flatMap((it) => guessedField(model, it, name) ?? [])
    for (const { parent } of fields.length > MAX_TYPES ? [] : fields) {
      // On an Invoice, `payableType` is "Invoice".
      const own = constants.filter((it) => isNameOf(parent, it))
      getOrCreate(byType, parent, (): Constants => new Map()).set(name, [
        ...new Set([...own, ...constants]),
      ])
    }
  }
  return byType
}

export function constantsFactoryText(constants: Constants): string {
  const lines = [...constants].map(([name, [first, ...others]]) => {
    return `  ${name}: ${quote(first!)}, // or ${others.map(quote).join(', ')}`
  })
  return `import { defineFactory } from 'apollo-automock'

// The schema says String, but your code compares these with constants. Pick what is usual.
export default defineFactory(() => ({
${lines.join('\n')}
}))
`
}

/** Names of one word are left out, since a `key` or a `type` is mostly that of an event or a node. */
function comparedNames(sources: string[]): [name: string, constants: string[]][] {
  const counts = new Map<string, Map<string, number>>()
  for (const text of sources) {
    for (const [, isTypeof, name, , constant] of text.matchAll(COMPARISON)) {
      if (isTypeof || wordsOf(name!).length < 2) continue
      const known = getOrCreate(counts, name!, () => new Map<string, number>())
      known.set(constant!, (known.get(constant!) ?? 0) + 1)
    }
  }
  return [...counts].flatMap(([name, known]) => {
    const rank = (it: string): number => (UNHEALTHY.anywhere(it) ? 0 : known.get(it)!)
    const constants = [...known.keys()].sort().sort((a, b) => rank(b) - rank(a))
    return constants.length > 1 && rank(constants[0]!) > 0 ? [[name, constants]] : []
  })
}

function guessedField(model: SchemaModel, typeName: string, name: string): FieldInfo | undefined {
  try {
    const type = model.type(typeName)!
    const field = type.kind === 'object' && !type.rootKind() ? type.field(name) : undefined
    if (field?.type.name !== 'String' || field.isList || field.details.mock) return undefined
    return typicalRuleOf(field).guess && fieldsKindedBy(field).length === 0 ? field : undefined
  } catch (error) {
    // A fault in a type is for the test that reaches it to report.
    if (error instanceof AutomockError) return undefined
    throw error
  }
}
