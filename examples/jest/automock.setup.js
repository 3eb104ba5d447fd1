import { act } from '@testing-library/react'
import { loadFactories, setupAutomocker } from 'apollo-automock/jest'

setupAutomocker({
  schema: './schema.graphql',
  values: 'typical',
  factories: loadFactories('./factories'),
  act,
})
