import { freeRef } from '../../backend/store/refs'
import { scalarKindOf, type ScalarKind } from '../../conventions/scalars'
import type { TypeInfo } from '../../schema/model'
import { own } from '../../support/values'
import { isDateKind } from '../../values/dates'
import { leafRuleOf } from '../../values/leafRules'
import { Randomness } from '../../values/Randomness'
import { quote } from './quote'

/** What a scalar's factory returns, as code. */
interface Wanted {
  type: string
  value: string
  note?: string
}

const ISO_DATE: Wanted = { type: 'string', value: 'faker.date.recent().toISOString()' }
const SMALL_INT = 'faker.number.int({ min: 1, max: 100 })'

/** The text of a factory file for a scalar, unless what is generated for it already has the app's type. */
export function scalarFactoryText(
  scalar: TypeInfo,
  declared: string,
  isTyped: boolean,
): string | undefined {
  const wanted = wantedFor(scalar, declared.replace(/\s*\|\s*(?:null|undefined)\b/g, ''))
  if (!wanted) return undefined
  const { type, value, note = 'Make it what your server sends.' } = wanted
  return `import { defineFactory } from 'apollo-automock'

// Your codegen config gives ${scalar.name} another type than would be generated.
// ${note}
export default defineFactory${isTyped ? `<${type}>` : ''}((${value.includes('faker.') ? '{ faker }' : ''}) => ${value})
`
}

function wantedFor(scalar: TypeInfo, declared: string): Wanted | undefined {
  const kind = scalarKindOf(scalar)
  const { generator } = leafRuleOf(freeRef(scalar).field)
  const generated = typeof new Randomness(0, []).run(generator, 0)
  if (declared === generated) return undefined
  if (declared === 'number') return numberFor(kind)
  if (declared === 'boolean') return { type: declared, value: 'faker.datatype.boolean()' }
  // A date travels as text, whatever the app then makes of it.
  if (declared === 'Date') return isDateKind(kind) ? undefined : ISO_DATE
  if (declared === 'string') {
    if (isDateKind(kind)) return ISO_DATE
    return { type: declared, value: kind === 'json' ? "'{}'" : `String(${SMALL_INT})` }
  }
  if (/^(?:(["'])[^"']*\1\s*\|?\s*)+$/.test(declared)) {
    const choices = [...declared.matchAll(/["']([^"']*)["']/g)].map((match) => quote(match[1]!))
    return { type: 'string', value: `faker.helpers.arrayElement([${choices.join(', ')}])` }
  }
  if (/^[\d\s|]+$/.test(declared))
    return {
      type: 'number',
      value: `faker.helpers.arrayElement([${declared.match(/\d+/g)!.map(Number).join(', ')}])`,
    }
  if (/^\[[\w\s,]+\]$/.test(declared))
    return { type: 'unknown[]', value: `[${declared.match(/\w+/g)!.map(valueOfType).join(', ')}]` }
  if (/^[^|]*\[\]$|^(?:Readonly)?Array</.test(declared)) return { type: 'unknown[]', value: '[]' }
  if (!/^(?:\{|Record<|object$)/.test(declared)) return undefined
  const entries = /\[\w+\s*:/.test(declared) ? [] : entriesOf(declared)
  // Typical JSON is an empty object, which is a map of any kind.
  if (entries.length === 0 && generated === 'object') return undefined
  return {
    type: 'Record<string, unknown>',
    value: entries.length > 0 ? `({ ${entries.join(', ')} })` : '({})',
  }
}

function numberFor(kind: ScalarKind): Wanted {
  const note = 'This is in milliseconds. Change it if your server counts in another unit.'
  if (isDateKind(kind)) return { type: 'number', value: 'faker.date.recent().getTime()', note }
  if (kind === 'duration')
    return { type: 'number', value: 'faker.number.int({ min: 1000, max: 600_000 })', note }
  return { type: 'number', value: SMALL_INT }
}

const VALUE_BY_TYPE: Record<string, string> = {
  number: SMALL_INT,
  string: 'faker.lorem.word()',
  boolean: 'faker.datatype.boolean()',
}

function valueOfType(type: string): string {
  return type.endsWith('[]') ? '[]' : (own(VALUE_BY_TYPE, type) ?? 'null')
}

/** The plain properties of a type such as `{ x: number; y: number }`. */
function entriesOf(declared: string): string[] {
  const properties =
    declared.lastIndexOf('{') === 0
      ? declared.matchAll(/\b([A-Za-z]\w*)["']?\s*:\s*(\w+(?:\[\])?)/g)
      : []
  return [...properties].map(
    ([, name, type]) => `${name}: ${/currency/i.test(name!) ? "'USD'" : valueOfType(type!)}`,
  )
}
