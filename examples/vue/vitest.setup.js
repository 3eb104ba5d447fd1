import { setupAutomocker } from 'apollo-automock/vitest'

setupAutomocker({ schema: './schema.graphql' })
