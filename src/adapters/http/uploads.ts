import { isRecord, own, put, show, type Dictionary } from '../../support/values'
import { parseJson, Refusal } from './Refusal'

export const MAX_UPLOAD_BYTES = 10 * 1024 * 1024
const MAX_FILES = 100

export function tooLargeUpload(): Refusal {
  return new Refusal(413, 'The upload exceeds the limit of 10 MB for one request.')
}

export async function readForm(request: Request): Promise<FormData> {
  try {
    return await request.formData()
  } catch {
    throw new Refusal(
      400,
      'The body is not valid multipart/form-data. Is it cut short, or its boundary wrong?',
    )
  }
}

/** The operations of a GraphQL multipart request, with each File in the places that its map names. */
export function operationsWithFiles(form: FormData): unknown {
  let [bytes, files] = [0, 0]
  form.forEach((part) => {
    bytes += typeof part === 'string' ? part.length : part.size
    files += Number(typeof part !== 'string')
  })
  if (bytes > MAX_UPLOAD_BYTES) throw tooLargeUpload()
  if (files > MAX_FILES) throw new Refusal(413, 'The upload exceeds the limit of 100 files.')

  const [operations, map] = [jsonPart(form, 'operations'), jsonPart(form, 'map')]
  const isPaths = (paths: unknown): paths is string[] =>
    Array.isArray(paths) && paths.every((path) => typeof path === 'string')
  if (!isRecord(map) || !Object.values(map).every(isPaths)) {
    throw new Refusal(400, 'The part "map" must be an object such as { "0": ["variables.file"] }.')
  }
  for (const [name, paths] of Object.entries(map as Record<string, string[]>)) {
    const file = form.get(name)
    if (file === null || typeof file === 'string')
      throw new Refusal(
        400,
        `The "map" names the file ${show(name)}, which was not sent as a file.`,
      )
    for (const path of paths) place(operations, path, file)
  }
  return operations
}

function jsonPart(form: FormData, name: string): unknown {
  const text = form.get(name)
  if (typeof text === 'string') return parseJson(text, `The part "${name}"`)
  throw new Refusal(
    400,
    `An upload needs a text part "${name}", as the GraphQL multipart request specification says.`,
  )
}

function place(operations: unknown, path: string, file: File): void {
  const keys = path.split('.')
  const last = keys.pop()!
  const step = (value: unknown, key: string): unknown =>
    isRecord(value) || (Array.isArray(value) && /^\d+$/.test(key))
      ? own(value as Dictionary, key)
      : undefined
  const holder = keys.reduce(step, operations)
  // Clients put a null there, or leave the key out.
  const canHold = isRecord(holder) || step(holder, last) !== undefined
  if (!/^(?:\d+\.)?variables\./.test(path) || !canHold)
    throw new Refusal(
      400,
      `The path ${show(path)} in the "map" leads to no variable in "operations".`,
    )
  put(holder as Dictionary, last, file)
}
