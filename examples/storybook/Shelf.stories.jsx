import { expect } from 'storybook/test'
import { Shelf } from './Shelf'

export default { component: Shelf }

export const Generated = {}

export const Loading = {
  parameters: {
    mock: (automocker) => automocker.mockGraphQLResult('Books', {}, { delay: Infinity }),
  },
}

export const Failed = {
  parameters: {
    mock: (automocker) => automocker.mockGraphQLError('Books', 'The library is closed'),
  },
}

export const Empty = {
  parameters: { mock: (automocker) => automocker.store.setRows('Book', []) },
}

export const AddingABook = {
  async play({ canvas, userEvent, loaded: { automocker } }) {
    await userEvent.type(await canvas.findByLabelText('Title'), 'Emma{Enter}')

    await canvas.findByText('Emma')
    await expect(canvas.getAllByRole('listitem')).toHaveLength(3)
    await expect(automocker.getGraphQLMockCalls('AddBook')).toHaveLength(1)
  },
}
