import { messageOf, mistake, warn } from '../../support/errors'
import { MAX_SCHEMA_BYTES } from '../../support/limits'
import { nodeModules } from '../../support/platform'
import { suggest } from '../../support/suggest'

type NodeModules = NonNullable<ReturnType<typeof nodeModules>>

export interface SchemaFile {
  origin: string
  content: string
  /** If set, `content` is SDL with a character for each byte of these, which are UTF-8. */
  bytes?: Buffer
}

// Below this size a full parse is quick, and finds faults in types that no test touches.
const LARGE_SDL = 100_000
const STARTS_AS_SDL = /^\s*(?:[#"]|schema|scalar|directive|type|interface|union|enum|input)/
const SDL_FILE = /\.(?:graphqls?|gqls?|sdl)$/i

/** Reads a schema file, or every schema file under a folder. */
export function readSchemaFiles(location: string): SchemaFile[] {
  const node = nodeModules()
  if (!node) {
    throw mistake(
      `The schema "${location}" is a path, but files cannot be read here. ` +
        'Import the schema and pass its JSON or its text.',
    )
  }
  const { fs, path, url } = node
  const target = path.resolve(location.startsWith('file:') ? url.fileURLToPath(location) : location)
  if (!fs.existsSync(target)) {
    const folder = path.dirname(target)
    const isFolder = fs.existsSync(folder) && fs.statSync(folder).isDirectory()
    const siblings = isFolder ? fs.readdirSync(folder).filter(isSchemaFile) : []
    throw mistake(
      `The schema path "${target}" does not exist. A relative path starts at the working ` +
        `directory.${suggest(path.basename(target), siblings)}`,
    )
  }
  const files = fs.statSync(target).isDirectory() ? listFolder(node, target) : [target]
  checkSchemaSize(
    files.reduce(
      (total, file) => total + (fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0),
      0,
    ),
    `The schema at "${target}"`,
  )
  return files.map((file) => readFile(node, file))
}

export function checkSchemaSize(bytes: number, origin: string): void {
  if (bytes <= MAX_SCHEMA_BYTES) return
  throw mistake(`${origin} exceeds the limit of 64 MB of schema. Is it the right file?`)
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Buffer, origin: string): string {
  const [first, second] = bytes
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0)
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0)
  if (isBigEndian || isLittleEndian) {
    const units = Buffer.from(bytes.subarray(0, bytes.length & ~1))
    return (isBigEndian ? units.swap16() : units).toString('utf16le').replace(/^\uFEFF/, '')
  }
  const text = bytes.toString('utf8').replace(/^\uFEFF/, '')
  // No refusal, since such characters are nearly always in descriptions, where they do no harm.
  const unreadable = text.indexOf('\uFFFD')
  if (unreadable >= 0 && !bytes.includes('\uFFFD')) {
    const line = text.slice(0, unreadable).split('\n').length
    warn(`${origin} is not UTF-8: a character in line ${line} cannot be read. Save it as UTF-8.`)
  }
  return text
}

function readFile({ fs, buffer }: NodeModules, file: string): SchemaFile {
  const origin = `The schema file "${file}"`
  if (/\.[cm]?[jt]sx?$/i.test(file)) {
    throw mistake(`${origin} is a module. Import it and pass the schema that it exports.`)
  }
  let bytes: Buffer
  try {
    bytes = fs.readFileSync(file)
  } catch (error) {
    throw mistake(`${origin} cannot be read: ${messageOf(error)}`)
  }
  // One accent anywhere makes decoding several times slower, so only the parts in use are decoded.
  const head = bytes.toString('latin1', 0, 100)
  const isLargeSdl = bytes.length > LARGE_SDL && STARTS_AS_SDL.test(head) && !head.includes('\0')
  return isLargeSdl && buffer.isUtf8(bytes)
    ? { origin, content: bytes.toString('latin1'), bytes }
    : { origin, content: decodeText(bytes, origin) }
}

function isSchemaFile(name: string): boolean {
  return SDL_FILE.test(name) || /\.json$/i.test(name)
}

function listFolder(node: NodeModules, folder: string): string[] {
  const files = listFiles(node, folder).filter(isSchemaFile).sort()
  const sdlFiles = files.filter((file) => SDL_FILE.test(file))
  if (sdlFiles.length > 0) return sdlFiles
  if (files.length === 1) return files
  throw mistake(
    `The schema folder "${folder}" holds no .graphql, .graphqls or .gql file, and ` +
      `${files.length} JSON files. Pass the path of the schema file itself.`,
  )
}

function listFiles(node: NodeModules, folder: string): string[] {
  return node.fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .flatMap((entry) => {
      const file = node.path.join(folder, entry.name)
      return entry.isDirectory() ? listFiles(node, file) : [file]
    })
}
