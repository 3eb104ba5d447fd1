export const helpdesk = {
  schema: './schema/graphql_introspection.json',
  factories: import.meta.glob('../factories/*.ts', { eager: true }),
  ids: 'gid://helpdesk/{type}/{id}',
}
