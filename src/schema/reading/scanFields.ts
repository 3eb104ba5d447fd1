import type { TypeReference } from './catalog'
import { skipBrackets, skipText } from './skipSdl'

/** Where a field stands in SDL text, and as much of it as most questions about a schema need. */
export interface FieldSpan {
  name: string
  type: TypeReference
  hasArguments: boolean
  /** It has no description, argument or directive, so nothing is left to parse. */
  isBare: boolean
  start: number
  end: number
}

const withGap = (token: string) =>
  new RegExp(String.raw`${token}[\t\n\r ,]*(?:#[^\n\r]*[\t\n\r ,]*)*`, 'y')
const GAP = withGap('')
const NAME = withGap(String.raw`([_A-Za-z]\w*)`)
const TYPE = withGap(String.raw`: *(\[*)([_A-Za-z]\w*)([\]!]*)`)

/** Splits the body of a type into its fields. Gives up on anything unusual, for the real parser. */
export function scanFields(text: string, body: number): FieldSpan[] | undefined {
  // A step that fails goes to the end of the text, where no name follows.
  let position = body + 1
  const moveTo = (end: number): void => {
    GAP.lastIndex = end
    position = end >= 0 && GAP.test(text) ? GAP.lastIndex : text.length
  }
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position
    const match = pattern.exec(text)
    position = match ? pattern.lastIndex : text.length
    return match
  }
  const skip = (opener: '"' | '('): boolean => {
    if (text[position] !== opener) return false
    moveTo(opener === '(' ? skipBrackets(text, position) : skipText(text, position))
    return true
  }

  const spans: FieldSpan[] = []
  moveTo(position)
  do {
    const start = position
    const isDescribed = skip('"')
    const name = take(NAME)?.[1]
    const hasArguments = skip('(')
    const type = typeIn(take(TYPE))
    if (!name || !type) return undefined
    const isBare = !isDescribed && !hasArguments && text[position] !== '@'
    while (text[position] === '@') {
      position++
      take(NAME)
      skip('(')
    }
    spans.push({ name, type, hasArguments, isBare, start, end: position })
  } while (text[position] !== '}')
  return spans
}

function typeIn(match: RegExpExecArray | null): TypeReference | undefined {
  if (!match) return undefined
  let openLists = match[1]!.length
  let type: TypeReference = { name: match[2]! }
  for (const mark of match[3]!) {
    if (mark === '!' ? type.kind === 'NON_NULL' : --openLists < 0) return undefined
    type = { kind: mark === '!' ? 'NON_NULL' : 'LIST', ofType: type }
  }
  return openLists === 0 ? type : undefined
}
