// What any backend guarantees of a list. Each journey returns undefined where the schema leaves room
// for more than one right answer, true when it passes, or what it saw.
import { isDeepStrictEqual as isSame } from 'node:util'
import { isEnumType, isLeafType } from 'graphql'
import {
  bare,
  findArgument,
  idArgument,
  idPathOf,
  isMany,
  isPluralOf,
  leavesOf,
  needsNothing,
  typeOf,
} from './survey.js'

const verdict = (isRight, ...seen) => isRight || JSON.stringify(seen).slice(0, 300)
const totalMoved = (before, after, by) => !('total' in before) || after.total === before.total + by

function textArgument(mutation, type) {
  const names = leavesOf(type)
    .filter(
      (leaf) =>
        typeOf(leaf).name === 'String' && /^(?:name|title|label|description|body)$/.test(leaf.name),
    )
    .map(({ name }) => name)
  const pattern = new RegExp(
    `^(?:(?:input|_set|object|data)\\.)?(?:patch\\.)?(?:${names.join('|')})$`,
  )
  return findArgument(mutation, pattern, (input) => typeOf(input).name === 'String')
}

/** The arguments that sort by a field in a direction, in whichever of three forms the list has. */
function sortArguments(field, leaf, direction) {
  const choice = (pattern, wanted) => {
    const valueIn = (input) =>
      isEnumType(typeOf(input)) &&
      typeOf(input)
        .getValues()
        .find(({ name }) => wanted.test(bare(name)))
    const argument = findArgument(field, pattern, valueIn)
    return argument && [argument, valueIn(argument).name]
  }
  const start = '^(?:options\\.)?(?:sort|order)\\w*'
  const way = new RegExp(`^${direction}(?:ending)?$`)
  const forms = [
    [choice(new RegExp(`${start}\\.${leaf.name}(?:\\.(?:order|sort))?$`), way)],
    [choice(new RegExp(`${start}$`), new RegExp(`^${bare(leaf.name)}${direction}$`))],
    [
      choice(new RegExp(`${start}(?:\\.(?:field|column))?$`), new RegExp(`^${bare(leaf.name)}$`)),
      choice(new RegExp(`${start}\\.(?:direction|order)$|^(?:sortDir|direction)$`), way),
    ],
  ]
  return forms.find((form) => form.every(Boolean))
}

export const JOURNEYS = {
  async 'a listed item opens'(list, app) {
    if (!list.lookup) return undefined
    const fields = leavesOf(list.type)
      .map(({ name }) => name)
      .join(' ')
    const { items, ids } = await app.read([], fields)
    const opened = await app.open(ids[0], fields)
    return verdict(isSame(opened, items[0]), opened, items[0])
  },

  async 'a created item is listed'({ create, type, back }, app) {
    const owner =
      create &&
      back &&
      findArgument(
        create,
        new RegExp(`^(?:(?:input|object)\\.)?${back.name}(?:Id|_id)?$`),
        (input) => isLeafType(typeOf(input)),
      )
    if (!create || (back && !owner)) return undefined
    const before = await app.read()
    const id = await app.mutate(create, [
      [textArgument(create, type), 'Created'],
      [owner, owner && (await app.holderId())],
    ])
    const after = await app.read()
    const added = after.ids.filter((it) => !before.ids.includes(it))
    return verdict(
      added.length === 1 && (id ?? added[0]) === added[0] && totalMoved(before, after, 1),
      id,
      before,
      after,
    )
  },

  async 'an update shows'({ update, type, lookup }, app) {
    const [key, text] = update ? [idArgument(update, type), textArgument(update, type)] : []
    if (!key || !text) return undefined
    const [id] = (await app.read()).ids
    await app.mutate(update, [
      [key, id],
      [text, 'Edited'],
    ])
    const { items, ids } = await app.read([], text.name)
    const shown = [items[ids.indexOf(id)], ...(lookup ? [await app.open(id, text.name)] : [])]
    return verdict(
      shown.every((item) => item?.[text.name] === 'Edited'),
      shown,
    )
  },

  async 'a deleted item is gone'({ remove, type }, app) {
    const key = remove && idArgument(remove, type)
    if (!key) return undefined
    const before = await app.read()
    await app.mutate(remove, [[key, before.ids[0]]])
    const after = await app.read()
    return verdict(
      isSame(after.ids, before.ids.slice(1)) && totalMoved(before, after, -1),
      before,
      after,
    )
  },

  async 'pages split the list, and their metadata agrees'({ size, cursor, offset, number }, app) {
    const all = await app.read()
    const count = all.ids.length
    const step = ('cursor' in all && cursor) || offset || number
    if (!size || !step) return 'total' in all ? verdict(all.total === count, all) : undefined
    const pages = []
    for (let index = 0; index < count; index++) {
      const firstNumber = step === number && number.defaultValue !== 0 ? 1 : 0
      pages.push(
        await app.read([
          [size, 1],
          [step, step === cursor ? pages.at(-1)?.cursor : firstNumber + index],
        ]),
      )
    }
    const isRight = (page, index) =>
      Object.entries({
        ids: [all.ids[index]],
        total: count,
        hasNext: index < count - 1,
        number: index + 1,
        pageCount: count,
      }).every(([part, right]) => !(part in page) || isSame(page[part], right))
    return verdict(pages.every(isRight), all.ids, pages)
  },

  async 'a filter keeps its matches alone'({ field, type }, app) {
    const comparable = leavesOf(type).filter(
      (leaf) =>
        !/^(?:id|order|query|page|limit|locale)$/.test(leaf.name) &&
        (isEnumType(typeOf(leaf)) || /^(?:String|Boolean|Int)$/.test(typeOf(leaf).name)),
    )
    const filters = comparable.flatMap((leaf) => {
      const pattern = new RegExp(
        `^(?:(?:options\\.)?(?:filters?|filterBy|where|condition)\\.)?${leaf.name}(?:\\.(?:_?eq|equals|equalTo))?$`,
      )
      const argument = findArgument(
        field,
        pattern,
        (input) => typeOf(input) === typeOf(leaf) && !isMany(input),
      )
      return argument ? [[leaf.name, argument]] : []
    })
    if (filters.length === 0) return undefined
    const { items, ids } = await app.read([], filters.map(([name]) => name).join(' '))
    const [name, argument] =
      filters.find(
        ([it]) => items[0]?.[it] != null && items.some((item) => item[it] !== items[0][it]),
      ) ?? []
    if (!argument) return undefined
    const found = await app.read([[argument, items[0][name]]], name)
    return verdict(
      found.ids.includes(ids[0]) && found.items.every((item) => item[name] === items[0][name]),
      argument.path,
      items[0],
      found,
    )
  },

  async 'a search narrows'({ field, type }, app) {
    const argument = findArgument(
      field,
      /^(?:filter\.)?(?:search(?:Term|Text)?|query|q)$/,
      (input) => typeOf(input).name === 'String',
    )
    const label = leavesOf(type).find(({ name }) => name === 'name' || name === 'title')?.name
    if (!argument) return undefined
    const { items, ids } = await app.read([], label)
    const none = await app.read([[argument, 'zqxjzqxj']])
    const some = label ? await app.read([[argument, items[0][label]]]) : { ids }
    return verdict(none.ids.length === 0 && some.ids.includes(ids[0]), none, some)
  },

  async 'a sort orders the same items'({ field, type }, app) {
    const leaf = leavesOf(type).find(
      (it) =>
        /^(?:name|title|slug|created_?at)$/i.test(it.name) &&
        !isEnumType(typeOf(it)) &&
        ['asc', 'desc'].every((way) => sortArguments(field, it, way)),
    )
    if (!leaf) return undefined
    const valuesUnder = async (chosen) =>
      (await app.read(chosen, leaf.name)).items.map((item) => item[leaf.name])
    const rising = (await valuesUnder([])).sort((a, b) => String(a).localeCompare(b, 'en'))
    const [up, down] = [
      await valuesUnder(sortArguments(field, leaf, 'asc')),
      await valuesUnder(sortArguments(field, leaf, 'desc')),
    ]
    return verdict(isSame([up, down], [rising, rising.toReversed()]), rising, up, down)
  },

  async 'a child points back'({ back, holder }, app) {
    if (!back || idPathOf(typeOf(holder)).length > 1) return undefined
    const { items } = await app.read([], `back: ${back.name} { id: ${idPathOf(typeOf(holder))} }`)
    const id = await app.holderId()
    return verdict(
      items.every((item) => item.back?.id === id),
      items,
    )
  },

  async 'a count is the length'({ field, siblings }, app) {
    const counted = ({ name }) =>
      /^(?:numberof|num)(.+)$|^(.+?)(?:total)?count$/.exec(bare(name))?.slice(1).find(Boolean)
    const count = siblings.find(
      (it) =>
        it.name === `${field.name}_aggregate` ||
        (needsNothing(it) &&
          /^(?:Int|Float)$/.test(typeOf(it).name) &&
          counted(it) &&
          isPluralOf(field.name, counted(it))),
    )
    if (!count) return undefined
    const value = await app.beside(
      count,
      [],
      isLeafType(typeOf(count)) ? '' : 'aggregate { count }',
    )
    const { ids } = await app.read()
    return verdict((value.aggregate?.count ?? value) === ids.length, value, ids)
  },
}
