import type { Core } from '../../automocker/Core'
import { Database } from '../../backend/Database'
import type { Call } from '../../mocks/Call'
import type { Session } from '../../mocks/Session'
import { mistake } from '../../support/errors'
import { getOrCreate, memo } from '../../support/memo'
import { show, type Dictionary } from '../../support/values'
import { answererFrom } from './answers'
import type { MockFiles } from './MockFiles'

export const SCENARIO_HEADER = 'x-automock-scenario'

/** Has a context answer from the mock files, under the scenario that it or a request has chosen. */
export class Scenarios {
  // By session, so that a reset forgets both. Defaults are stored, so each scenario needs its own store.
  private readonly stateOf = memo((_session: Session) => ({
    chosen: '',
    others: new Map<string, Database>(),
  }))

  constructor(
    private readonly core: Core,
    private readonly files: MockFiles | undefined,
  ) {
    if (!files) return
    core.hooks.fallbackFor = (call) => answererFrom(files, this.nameFor(call), call, core.settings)
    core.hooks.databaseFor = (call, session) => {
      const { chosen, others } = this.stateOf(session)
      const name = this.nameFor(call)
      return name === chosen ? undefined : getOrCreate(others, name, () => storeBeside(session))
    }
  }

  /** With an empty name, goes back to the files at the top of the folder. */
  choose(name: string): void {
    this.check(name)
    const state = this.stateOf(this.core.session)
    if (state.chosen !== name) this.clearStores()
    state.chosen = name
  }

  clearStores(): void {
    const { session } = this.core
    session.database = storeBeside(session)
    this.stateOf(session).others.clear()
  }

  private check(name: string): void {
    if (this.files) this.files.checkScenario(name)
    else if (name)
      throw mistake(`There is no scenario ${show(name)}, since no folder of mocks is served.`)
  }

  private nameFor({ entry }: Call): string {
    const header = (entry.context.headers as Dictionary | undefined)?.[SCENARIO_HEADER]
    const name =
      typeof header === 'string' && header ? header : this.stateOf(this.core.session).chosen
    this.check(name)
    return name
  }
}

function storeBeside({ settings, database }: Session): Database {
  return new Database(settings, database.state)
}
