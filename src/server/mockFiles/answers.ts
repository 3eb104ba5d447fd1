import type { Settings } from '../../backend/Backend'
import { Checker } from '../../backend/defaults/check'
import { checkDefaults } from '../../execution/respond'
import type { Answerer, Call, Reply } from '../../mocks/Call'
import { checkDelay, EXTRAS, readErrors, readExtras } from '../../mocks/inputs'
import type { TypeInfo } from '../../schema/model'
import { messageOf, mistake } from '../../support/errors'
import { isRecord, show, type Dictionary, type Range } from '../../support/values'
import type { MockFile, MockFiles } from './MockFiles'

type FileReply = Reply & { defaults?: Dictionary | undefined; delay?: Range | undefined }

const RESPONSE_KEYS = ['data', 'errors', 'delay', ...EXTRAS]

/** What the files say of a call. A scenario's beat those at the top, and an operation's its root fields'. */
export function answererFrom(
  files: MockFiles,
  scenario: string,
  { operation, entry }: Call,
  settings: Settings,
): Answerer | undefined {
  const { rootType } = operation!
  const check = (reply: FileReply): void => checkDefaults(settings, operation!, reply)
  const fields = [...new Set(operation!.rootFieldNames())]
  const own =
    entry.operationName && !fields.includes(entry.operationName) ? [entry.operationName] : []
  const repliesIn = (folder: string, names: string[]): FileReply[] =>
    names.flatMap((name) => {
      const file = files.find(folder, name)
      const isReplaced = folder !== scenario && files.find(scenario, name)
      return file && !isReplaced ? [goodReplyIn(files, file, rootType, check)] : []
    })
  // From the weakest to the strongest.
  const ranks = [...new Set(['', scenario])]
    .flatMap((folder) => [repliesIn(folder, fields), repliesIn(folder, own)])
    .filter((replies) => replies.length > 0)
  if (ranks.length === 0) return undefined
  const { delay, ...response } = ranks.at(-1)!.reduce((all, reply) => ({ ...all, ...reply }))
  const defaults = ranks.flat().reduce((all, reply) => ({ ...all, ...reply.defaults }), {})
  return { reply: () => ({ ...response, defaults }), delay }
}

function goodReplyIn(
  files: MockFiles,
  file: MockFile,
  root: TypeInfo,
  check: (reply: FileReply) => void,
): FileReply {
  for (;;) {
    try {
      const reply = readReply(file.name, file.versions[0], root)
      check(reply)
      file.versions.splice(1)
      return reply
    } catch (error) {
      if (file.versions.length === 1)
        throw mistake(`The mock file "${file.path}" is bad. ${messageOf(error)}`)
      file.versions.shift()
      files.report(file, error)
    }
  }
}

/** Refuses what is wrong whatever the operation. Keys may be aliases, so most is known only later. */
export function checkContent({ model, ids }: Settings, name: string, content: unknown): void {
  const roots = (['query', 'mutation', 'subscription'] as const).flatMap(
    (it) => model.root(it) ?? [],
  )
  const [root, rival] = roots.filter((type) => type.field(name))
  const { defaults } = readReply(name, content, root ?? roots[0]!)
  if (root && !rival && defaults) new Checker(ids, { label: name }).object(root, defaults)
}

/** A file holds defaults, or a response with `data` and `errors`, or for a root field just its value. */
function readReply(name: string, content: unknown, root: TypeInfo): FileReply {
  const keys = isRecord(content) ? Object.keys(content) : []
  const field = root.field(name)
  // `status` alone may be a ticket's. Beside an `errors` that no ticket has, it is the response's.
  const isOwn = (key: string): boolean => !field?.isList && !!(field?.type ?? root).field(key)
  if (keys.every((key) => RESPONSE_KEYS.includes(key)) && !keys.every(isOwn))
    return readResponse(content as Dictionary)
  if (field && !keys.includes(name)) return { defaults: { [name]: content } }
  if (isRecord(content)) return { defaults: content }
  throw new Error(`It must hold an object of defaults, but holds ${show(content)}.`)
}

function readResponse(response: Dictionary): FileReply {
  const { data } = response
  const errors = readErrors(response.errors ?? [])
  if (data != null && !isRecord(data))
    throw new Error(`Its "data" must be an object, but is ${show(data)}.`)
  // JSON has no number for it.
  const delay = response.delay === 'Infinity' ? Infinity : (response.delay as Range | undefined)
  checkDelay(delay)
  const reply = {
    ...readExtras(response),
    defaults: data ?? undefined,
    errors: errors.length > 0 ? errors : undefined,
    withoutData: (errors.length > 0 && data == null) || undefined,
    delay,
  }
  // What it leaves out is left to the other root fields' files.
  return Object.fromEntries(Object.entries(reply).filter(([, value]) => value !== undefined))
}
