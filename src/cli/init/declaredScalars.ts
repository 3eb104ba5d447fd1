import { isBuiltInScalar } from '../../conventions/scalars'
import type { SchemaModel, TypeInfo } from '../../schema/model'
import { readConfigs } from './configs'

// `key: 'type'` in JavaScript, JSON and YAML, where the quotes may be left out.
const ENTRY =
  /(["']?)(\w+)\1[ \t]*:(?:\s*(["'`])((?:\\.|(?!\3)[^\\])*)\3|[ \t]*((?:<[^\n>]*>+|[^\n,{}#])*))/g

/** The TypeScript type that a codegen config gives each of the schema's own scalars. */
export function declaredScalars(model: SchemaModel): Map<TypeInfo, string> {
  const declared = new Map<TypeInfo, string>()
  for (const { text } of readConfigs()) {
    const start = text.search(/scalars\w*["']?\s*[:=]/i)
    let scalar: TypeInfo | undefined
    for (const [, , key, , quoted, bare] of start < 0 ? [] : text.slice(start).matchAll(ENTRY)) {
      // In `{ input, output }`, the scalar is the key before.
      if (key === 'input') continue
      if (key !== 'output') scalar = model.type(key!)
      const type = (quoted?.replace(/\\(["'])/g, '$1') ?? bare!).trim()
      if (type && scalar?.kind === 'scalar' && !isBuiltInScalar(scalar) && !declared.has(scalar))
        declared.set(scalar, type)
    }
  }
  return declared
}
