// One small app as four kinds of server would spell it. Each turns a step into an operation, and
// brings a list's answer to one form: { ids, total }.

const entities = (kites) => `enum Wind { CALM BREEZE GALE }
  type Kite { id: ID!, name: String!, wind: Wind!, span: Int!, club: Club, clubId: ID }
  type Club { id: ID!, ${kites}, kiteCount: Int! }`
const fields = 'name: String, wind: Wind, span: Int'
const present = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined))
const idsOf = (items) => items.map(({ id }) => id)

/** The same list at the root and on a club. */
const withLists = (signature) =>
  `${entities(signature)} type Query { ${signature}, club(id: ID!): Club, kite(id: ID!): Kite }`

const hasura = {
  schema: `${withLists('kites(where: Where, order_by: [Order!], limit: Int, offset: Int): [Kite!]!, kites_aggregate(where: Where): Aggregate!')}
    enum Way { asc desc } input Order { name: Way, span: Way } type Sum { count: Int! } type Aggregate { aggregate: Sum!, nodes: [Kite!]! }
    input Text { _ilike: String } input Winds { _in: [Wind!] } input Size { _gte: Int } input Id { _eq: ID } input ClubWhere { id: Id }
    input Where { _and: [Where!], id: Id, name: Text, wind: Winds, span: Size, club: ClubWhere }
    input Set { ${fields}, clubId: ID } input Key { id: ID! } type Changed { affected_rows: Int! }
    type Mutation { insert_Kite_one(object: Set!): Kite, update_Kite_by_pk(pk_columns: Key!, _set: Set): Kite, delete_Kite(where: Where!): Changed }`,
  read: ({ search, winds, minSpan, clubId, sort, size, page }) => ({
    declared: '$where: Where, $order: [Order!], $limit: Int, $offset: Int',
    selection:
      'kites(where: $where, order_by: $order, limit: $limit, offset: $offset) { id } kites_aggregate(where: $where) { aggregate { count } }',
    variables: {
      where: {
        _and: [
          search && { name: { _ilike: `%${search}%` } },
          winds && { wind: { _in: winds } },
          minSpan && { span: { _gte: minSpan } },
          clubId && { club: { id: { _eq: clubId } } },
        ].filter(Boolean),
      },
      order: sort && [{ [sort.field]: sort.isDescending ? 'desc' : 'asc' }],
      limit: size,
      offset: size * page,
    },
  }),
  page: ({ kites, kites_aggregate }) => ({
    ids: idsOf(kites),
    total: kites_aggregate.aggregate.count,
  }),
  create: (values) => [
    '($set: Set!) { made: insert_Kite_one(object: $set) { id } }',
    { set: values },
  ],
  update: (id, values) => [
    '($id: ID!, $set: Set!) { update_Kite_by_pk(pk_columns: { id: $id }, _set: $set) { id } }',
    { id, set: values },
  ],
  move: (id, clubId) => hasura.update(id, { clubId }),
  delete: (id) => [
    '($id: ID!) { delete_Kite(where: { id: { _eq: $id } }) { affected_rows } }',
    { id },
  ],
}

const rails = {
  schema: `${withLists('kites(searchTerm: String, winds: [Wind!], spanFrom: Int, clubId: ID, sortBy: Field, direction: Way, page: Int, limit: Int): KiteCollection!')}
    enum Field { NAME SPAN } enum Way { ASC DESC } type Meta { totalCount: Int! } type KiteCollection { collection: [Kite!]!, metadata: Meta! }
    input In { id: ID, ${fields}, clubId: ID } type DestroyKitePayload { id: ID }
    type Mutation { createKite(input: In!): Kite, updateKite(input: In!): Kite, destroyKite(input: In!): DestroyKitePayload
      addKiteToClub(clubId: ID!, kiteId: ID!): Club, removeKiteFromClub(kiteId: ID!): Boolean }`,
  read: ({ search, winds, minSpan, clubId, sort, size, page }) => ({
    declared:
      '$search: String, $winds: [Wind!], $minSpan: Int, $clubId: ID, $field: Field, $way: Way, $page: Int, $size: Int',
    selection:
      'kites(searchTerm: $search, winds: $winds, spanFrom: $minSpan, clubId: $clubId, sortBy: $field, direction: $way, page: $page, limit: $size) { collection { id } metadata { totalCount } }',
    variables: {
      search,
      winds,
      minSpan,
      clubId,
      field: sort?.field.toUpperCase(),
      way: sort?.isDescending ? 'DESC' : 'ASC',
      page: page + 1,
      size,
    },
  }),
  page: ({ kites }) => ({ ids: idsOf(kites.collection), total: kites.metadata.totalCount }),
  create: (values) => [
    '($input: In!) { made: createKite(input: $input) { id } }',
    { input: values },
  ],
  update: (id, values) => [
    '($input: In!) { updateKite(input: $input) { id } }',
    { input: { id, ...values } },
  ],
  move: (id, clubId) =>
    clubId
      ? [
          '($a: ID!, $b: ID!) { addKiteToClub(kiteId: $a, clubId: $b) { id } }',
          { a: id, b: clubId },
        ]
      : ['($id: ID!) { removeKiteFromClub(kiteId: $id) }', { id }],
  delete: (id) => ['($input: In!) { destroyKite(input: $input) { id } }', { input: { id } }],
}

const postgraphile = {
  schema: `${withLists('kites(filter: Filter, condition: Condition, orderBy: [Order!], first: Int, offset: Int): KitesConnection!')}
    enum Order { NATURAL NAME_ASC NAME_DESC SPAN_ASC SPAN_DESC } type Edge { node: Kite! } type KitesConnection { edges: [Edge!]!, totalCount: Int! }
    input Text { includesInsensitive: String } input Winds { in: [Wind!] } input Size { greaterThanOrEqualTo: Int }
    input Filter { name: Text, wind: Winds, span: Size } input Condition { clubId: ID }
    input Patch { ${fields}, clubId: ID } input Create { kite: Patch! } input Update { id: ID!, patch: Patch } type Payload { kite: Kite, query: Query }
    type Mutation { createKite(input: Create!): Payload, updateKite(input: Update!): Payload, deleteKite(input: Update!): Payload }`,
  read: ({ search, winds, minSpan, clubId, sort, size, page }) => ({
    declared: '$filter: Filter, $condition: Condition, $order: [Order!], $first: Int, $offset: Int',
    selection:
      'kites(filter: $filter, condition: $condition, orderBy: $order, first: $first, offset: $offset) { edges { node { id } } totalCount }',
    variables: {
      filter: {
        name: { includesInsensitive: search },
        wind: { in: winds },
        span: { greaterThanOrEqualTo: minSpan },
      },
      condition: { clubId },
      order: [
        sort ? `${sort.field.toUpperCase()}_${sort.isDescending ? 'DESC' : 'ASC'}` : 'NATURAL',
      ],
      first: size,
      offset: size * page,
    },
  }),
  page: ({ kites }) => ({ ids: kites.edges.map(({ node }) => node.id), total: kites.totalCount }),
  create: (kite) => [
    '($input: Create!) { createKite(input: $input) { made: kite { id } } }',
    { input: { kite } },
  ],
  update: (id, patch) => [
    '($input: Update!) { updateKite(input: $input) { kite { id } } }',
    { input: { id, patch } },
  ],
  move: (id, clubId) => postgraphile.update(id, { clubId }),
  delete: (id) => [
    '($input: Update!) { deleteKite(input: $input) { kite { id } } }',
    { input: { id } },
  ],
}

const asPrisma = ({ clubId, ...values }) => ({
  ...Object.fromEntries(Object.entries(present(values)).map(([name, set]) => [name, { set }])),
  club:
    clubId === undefined ? undefined : clubId ? { connect: { id: clubId } } : { disconnect: true },
})

const prisma = {
  schema: `${withLists('kites(where: Where, orderBy: [Order!], take: Int, skip: Int): [Kite!]!, kitesCount(where: Where): Int!')}
    enum Way { asc desc } enum Mode { default insensitive } input Order { name: Way, span: Way } input Unique { id: ID }
    input Text { contains: String, mode: Mode } input Winds { equals: Wind } input Size { lt: Int } input ClubIs { is: Unique }
    input Where { OR: [Where!], NOT: [Where!], name: Text, wind: Winds, span: Size, club: ClubIs }
    input SetText { set: String } input SetWind { set: Wind } input SetInt { set: Int } input SetClub { connect: Unique, disconnect: Boolean }
    input Data { name: SetText, wind: SetWind, span: SetInt, club: SetClub }
    type Mutation { createOneKite(data: Data!): Kite!, updateOneKite(where: Unique!, data: Data!): Kite, deleteOneKite(where: Unique!): Kite }`,
  read: ({ search, winds, minSpan, clubId, sort, size, page }) => ({
    declared: '$where: Where, $order: [Order!], $take: Int, $skip: Int',
    selection:
      'kites(where: $where, orderBy: $order, take: $take, skip: $skip) { id } kitesCount(where: $where)',
    variables: {
      where: {
        name: search && { contains: search, mode: 'insensitive' },
        OR: winds?.map((equals) => ({ wind: { equals } })),
        NOT: minSpan && [{ span: { lt: minSpan } }],
        club: clubId && { is: { id: clubId } },
      },
      order: sort && [{ [sort.field]: sort.isDescending ? 'desc' : 'asc' }],
      take: size,
      skip: size * page,
    },
  }),
  page: ({ kites, kitesCount }) => ({ ids: idsOf(kites), total: kitesCount }),
  create: (values) => [
    '($data: Data!) { made: createOneKite(data: $data) { id } }',
    { data: asPrisma(values) },
  ],
  update: (id, values) => [
    '($id: ID, $data: Data!) { updateOneKite(where: { id: $id }, data: $data) { id } }',
    { id, data: asPrisma(values) },
  ],
  move: (id, clubId) => prisma.update(id, { clubId }),
  delete: (id) => ['($id: ID) { deleteOneKite(where: { id: $id }) { id } }', { id }],
}

export const spellings = { hasura, rails, postgraphile, prisma }
