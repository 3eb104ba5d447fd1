import { isAbstractType, isInputObjectType, isLeafType, isRequiredInputField } from 'graphql'
import { GIVEN_UUID, valueFor } from '../operations.js'
import { fieldsOf, idArgument, idPathOf, isMany, typeOf } from './survey.js'

const follow = (value, path) => path.reduce((inner, name) => inner?.[name], value)
const nested = (path, innermost = '') =>
  path.reduceRight((text, name) => (text ? `${name} { ${text} }` : name), innermost)

/** The values of some inputs: the chosen `[argument, value]` pairs, and samples for required ones. */
function valuesFor(inputs, chosen, depth = 0) {
  const entries = inputs.flatMap((input) => {
    const here = chosen.filter(
      ([argument, value]) => argument?.path[depth] === input.name && value != null,
    )
    if (here.length === 0 && !isRequiredInputField(input)) return []
    const type = typeOf(input)
    const value = isInputObjectType(type)
      ? valuesFor(fieldsOf(type), here, depth + 1)
      : (here.at(-1)?.[1] ?? valueFor(input.name, type, depth))
    return [[input.name, isMany(input) ? [value] : value]]
  })
  return Object.fromEntries(entries)
}

/** Sends the requests that a screen about one list would. */
export class Traveller {
  constructor(automocker, list) {
    this.automocker = automocker
    this.list = list
    this.idSelection = nested(idPathOf(list.type))
  }

  /** The value of nested fields, each given as `[field, chosen arguments]`. */
  async send(kind, steps, selection) {
    const [declared, variables] = [[], {}]
    const calls = steps.map(([field, chosen], step) => {
      const passed = Object.entries(valuesFor(field.args, chosen)).map(([name, value]) => {
        declared.push(`$${name}${step}: ${field.args.find((arg) => arg.name === name).type}`)
        variables[name + step] = value
        return `${name}: $${name}${step}`
      })
      return field.name + (passed.length > 0 ? `(${passed})` : '')
    })
    const head = declared.length > 0 ? `${kind} (${declared})` : kind
    const { data, errors } = await this.automocker.execute(
      `${head} { ${nested(calls, selection)} }`,
      variables,
    )
    if (errors) throw new Error(errors[0].message)
    return follow(
      data,
      steps.map(([{ name }]) => name),
    )
  }

  /** A field of the list's holder, or of the root. */
  beside(field, chosen, selection) {
    return this.send('query', [...this.stepsToHolder(), [field, chosen]], selection)
  }

  stepsToHolder() {
    const { holder } = this.list
    if (!holder) return []
    const type = typeOf(holder)
    const id = /int/i.test(typeOf(type.getFields()[idPathOf(type)[0]]).name) ? 7 : GIVEN_UUID
    return [[holder, [[idArgument(holder, type), id]]]]
  }

  async holderId() {
    const path = idPathOf(typeOf(this.list.holder))
    return follow(await this.send('query', this.stepsToHolder(), nested(path)), path)
  }

  /** The list's items with these fields, their `ids`, and the page's metadata. */
  async read(chosen = [], fields = '') {
    const { field, type, itemPath, metadata, size } = this.list
    const selection = [
      nested(itemPath, `${this.idSelection} ${fields}`),
      ...metadata.map(([, path]) => nested(path)),
    ]
    const value = await this.beside(field, [[size, 50], ...chosen], selection.join(' '))
    const items = follow(value, itemPath.slice(0, 1)).map((item) => follow(item, itemPath.slice(1)))
    // A total of a big integer type is text.
    const parts = metadata.map(([part, path]) => [
      part,
      part === 'total' ? Number(follow(value, path)) : follow(value, path),
    ])
    return {
      items,
      ids: items.map((item) => follow(item, idPathOf(type))),
      ...Object.fromEntries(parts),
    }
  }

  open(id, fields) {
    const { lookup, type } = this.list
    return this.send(
      'query',
      [[lookup, [[idArgument(lookup, type), id]]]],
      `${this.idSelection} ${fields}`,
    )
  }

  /** Resolves with the id of the object that the mutation returns, if it returns one. */
  async mutate(field, chosen) {
    const { type } = this.list
    const result = typeOf(field)
    const inPayload =
      result !== type && fieldsOf(result).find((it) => typeOf(it) === type && !isMany(it))
    let selection = isLeafType(result) ? '' : '__typename'
    if (result === type) selection = this.idSelection
    else if (inPayload && !isAbstractType(result))
      selection = nested([inPayload.name], this.idSelection)
    const value = await this.send('mutation', [[field, chosen]], selection)
    return follow(inPayload ? value[inPayload.name] : value, idPathOf(type))
  }
}
