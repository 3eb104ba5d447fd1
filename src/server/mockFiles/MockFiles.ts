import { readdirSync, statSync, type Stats } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseJson } from '../../adapters/http/Refusal'
import { readText } from '../../node/files'
import { expandLists } from '../../node/jsonDefaults'
import { messageOf, mistake } from '../../support/errors'
import { suggest } from '../../support/suggest'
import { show } from '../../support/values'
import type { Log } from '../log'

const MAX_FILE_BYTES = 16 * 1024 * 1024
const MAX_VERSIONS = 10

/** One file, by what it has held. */
export interface MockFile {
  path: string
  name: string
  /** The newest first. Whether one is good may show only when an operation comes. */
  versions: unknown[]
  stamp: string
}

/** A folder of JSON files, and a subfolder for each scenario. A request's names only ever index a Map. */
export class MockFiles {
  private readonly folder: string
  private byScenario = new Map<string, Map<string, MockFile>>()

  /** `check` throws if a file's content is wrong for any operation. */
  constructor(
    folder: string,
    private readonly check: (name: string, content: unknown) => void,
    private readonly log: Log,
  ) {
    this.folder = resolve(folder)
    if (!statOf(this.folder)?.isDirectory())
      throw mistake(`The folder of mocks "${this.folder}" does not exist, or is no folder.`)
    this.refresh()
  }

  find(scenario: string, name: string): MockFile | undefined {
    const file = this.byScenario.get(scenario)?.get(name)
    return file?.versions.length ? file : undefined
  }

  checkScenario(name: string): void {
    if (this.byScenario.has(name)) return
    const names = [...this.byScenario.keys()].filter(Boolean)
    throw mistake(
      `There is no scenario ${show(name)}: each is a subfolder of the mocks.${suggest(name, names)}`,
    )
  }

  report({ path, versions }: MockFile, error: unknown): void {
    const outcome = versions.length > 0 ? 'Its last good content stays.' : 'It is left out.'
    this.log.problem(`The mock file "${path}" is bad. ${outcome} ${messageOf(error)}`)
  }

  /** Reads what is new, and says whether any answer may have changed. */
  refresh(): boolean {
    const before = this.byScenario
    const newestIn = (folders: typeof before): unknown[] =>
      [...folders.values()].flatMap((files) =>
        [...files.values()].flatMap(({ versions }) => versions.slice(0, 1)),
      )
    const old = newestIn(before)
    const scenarios = namesIn(this.folder).filter((it) =>
      statOf(join(this.folder, it))?.isDirectory(),
    )
    this.byScenario = new Map(
      ['', ...scenarios].map((name) => [name, this.readFolder(name, before.get(name))]),
    )
    const fresh = newestIn(this.byScenario)
    return fresh.length !== old.length || fresh.some((content, index) => content !== old[index])
  }

  private readFolder(scenario: string, known?: Map<string, MockFile>): Map<string, MockFile> {
    const files = new Map<string, MockFile>()
    for (const entry of namesIn(join(this.folder, scenario))) {
      const path = join(this.folder, scenario, entry)
      const stats = entry.endsWith('.json') ? statOf(path) : undefined
      if (!stats?.isFile()) continue
      const name = entry.slice(0, -'.json'.length)
      const file = known?.get(name) ?? { path, name, versions: [], stamp: '' }
      const stamp = [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join()
      if (file.stamp !== stamp) this.read(file, stats)
      files.set(name, Object.assign(file, { stamp }))
    }
    return files
  }

  private read(file: MockFile, { size }: Stats): void {
    try {
      if (size > MAX_FILE_BYTES) throw new Error('It exceeds the limit of 16 MB.')
      const content = expandLists(parseJson(readText(file.path, 'The file'), 'It'))
      this.check(file.name, content)
      file.versions = [content, ...file.versions].slice(0, MAX_VERSIONS)
      if (file.stamp) this.log.info(`Reloaded ${file.path}`)
    } catch (error) {
      this.report(file, error)
    }
  }
}

// An editor or a checkout may take a file or a folder away at any moment.
function statOf(path: string): Stats | undefined {
  try {
    return statSync(path)
  } catch {
    return undefined
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith('.'))
      .sort()
  } catch {
    return []
  }
}
