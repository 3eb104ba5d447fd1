import { isBuiltInScalar } from '../../conventions/scalars'
import type { SchemaModel, TypeInfo } from '../../schema/model'
import { readConfigs } from './configs'

// `key: 'type'` in JavaScript, JSON and YAML, where the quotes may be left out.
const ENTRY =
  /(["']?)(\w+)\1[ \t]*:(?:\s*(["'`])((?:\\.|(?!\3)[^\\])*)\3|[ \t]*((?:<[^\n>]*>+|[^\n,{}#])*))/g

// Other plugins map scalars to code, such as `z.string()` or `date.past`, and an import says nothing here.
const PLAIN_TYPE =
  /^(?:(?:string|number|boolean|Date|object|Record|Array|ReadonlyArray)\b(?![.(])|[{["'\d])/

/** The TypeScript type that a codegen config gives each of the schema's own scalars. */
export function declaredScalars(model: SchemaModel): Map<TypeInfo, string> {
  const declared = new Map<TypeInfo, string>()
  // The map may be a constant or a YAML anchor anywhere in the file, so its keys are known by their names.
  for (const { text } of readConfigs().filter((config) => /\bscalars\b/.test(config.text))) {
    let scalar: TypeInfo | undefined
    for (const [, , key, , quoted, bare] of text.matchAll(ENTRY)) {
      // In `{ input, output }`, the scalar is the key before.
      if (key === 'input') continue
      if (key !== 'output') scalar = model.type(key!)
      const type = (quoted?.replace(/\\(["'])/g, '$1') ?? bare!).trim()
      const isOwn = scalar?.kind === 'scalar' && !isBuiltInScalar(scalar)
      if (isOwn && PLAIN_TYPE.test(type) && !declared.has(scalar!)) declared.set(scalar!, type)
    }
  }
  return declared
}
