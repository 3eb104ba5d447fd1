import { Refusal } from '../adapters/http/Refusal'
import type { Context } from './Context'

export const CONTEXT_HEADER = 'x-automock-context'

export class Contexts {
  private readonly byName = new Map<string, Context>()
  /** The default context, and those that code holds. They stay, and do not count against the limit. */
  private readonly kept = new Map<string, Context>()

  constructor(
    private readonly create: (name: string) => Context,
    private readonly limit: number,
  ) {}

  all(): Context[] {
    return [...this.byName.values(), ...this.kept.values()]
  }

  find(name: string): Context | undefined {
    return this.kept.get(name) ?? this.byName.get(name)
  }

  /** The context for a request. */
  open(name: string): Context {
    let context = name ? this.find(name) : this.keep(name)
    if (context) return context
    if (name.length > 200)
      throw new Refusal(400, `The ${CONTEXT_HEADER} header is limited to 200 characters.`)
    if (this.byName.size >= this.limit) {
      throw new Refusal(
        429,
        `The limit of ${this.limit} contexts is reached. POST /automock/reset frees one, and --max-contexts raises the limit.`,
      )
    }
    this.byName.set(name, (context = this.create(name)))
    return context
  }

  /** The context for code, whose automocker must stay the one that answers. */
  keep(name: string): Context {
    const context = this.find(name) ?? this.create(name)
    this.byName.delete(name)
    this.kept.set(name, context)
    return context
  }

  async reset(name: string): Promise<void> {
    const context = this.find(name)
    this.byName.delete(name)
    await context?.reset()
  }
}
