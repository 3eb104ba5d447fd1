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
  const names = new Set([...operation!.rootFieldNames(), entry.operationName ?? ''])
  const found = [...new Set(['', scenario])].flatMap((folder) =>
    [...names].flatMap((name) => {
      const file = files.find(folder, name)
      const isReplaced = folder !== scenario && files.find(scenario, name)
      return file && !isReplaced ? [goodReplyIn(files, file, rootType, check)] : []
    }),
  )
  if (found.length === 0) return undefined
  const { delay, ...reply } = found.reduce((below, above) => ({
    ...below,
    ...above,
    defaults: { ...below.defaults, ...above.defaults },
  }))
  return { reply: () => reply, delay }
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
  const isResponseKey = (key: string): boolean =>
    RESPONSE_KEYS.includes(key) && !(field ? field.type : root).field(key)
  if (keys.length > 0 && keys.every(isResponseKey)) return readResponse(content as Dictionary)
  if (field && !keys.includes(name)) return { defaults: { [name]: content } }
  if (isRecord(content)) return { defaults: content }
  throw new Error(`It must hold an object of defaults, but holds ${show(content)}.`)
}

function readResponse(response: Dictionary): FileReply {
  const { data, errors } = response
  if (data != null && !isRecord(data))
    throw new Error(`Its "data" must be an object, but is ${show(data)}.`)
  // JSON has no number for it.
  const delay = response.delay === 'Infinity' ? Infinity : (response.delay as Range | undefined)
  checkDelay(delay)
  const reply = {
    ...readExtras(response),
    defaults: data ?? undefined,
    errors: errors === undefined ? undefined : readErrors(errors),
    withoutData: errors !== undefined && data == null,
    delay,
  }
  // What it leaves out is left to the files below it.
  return Object.fromEntries(Object.entries(reply).filter(([, value]) => value !== undefined))
}
