import { createAutomocker } from 'apollo-automock'
import { AutomockProvider } from 'apollo-automock/react'
import schema from '../schema.graphql?raw'

const shared = createAutomocker({ schema, values: 'typical' })

export default {
  // Each rendering of a story gets a fork, so that no story sees what another has done.
  loaders: [
    ({ parameters }) => {
      const automocker = shared.fork()
      parameters.mock?.(automocker)
      return { automocker }
    },
  ],
  decorators: [
    (Story, { loaded }) => (
      <AutomockProvider automocker={loaded.automocker}>
        <Story />
      </AutomockProvider>
    ),
  ],
}
