export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /** An instant in ISO 8601, such as 2025-01-31T09:30:00Z. */
  DateTime: { input: string; output: string; }
  /** Any JSON value. */
  JSON: { input: unknown; output: unknown; }
  /** An absolute URL. */
  URL: { input: string; output: string; }
};

export type Attachment = {
  __typename?: 'Attachment';
  filename: Scalars['String']['output'];
  size: Scalars['Int']['output'];
  url: Scalars['URL']['output'];
};

/** Something that records who made and changed it. */
export type Audited = {
  createdAt: Scalars['DateTime']['output'];
  createdBy?: Maybe<User>;
  updatedAt: Scalars['DateTime']['output'];
  updatedBy?: Maybe<User>;
};

/** A team of agents that tickets are routed to. */
export type Group = Node & {
  __typename?: 'Group';
  agents: Array<User>;
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
};

export type LoginInput = {
  login: Scalars['String']['input'];
  password: Scalars['String']['input'];
  rememberMe?: InputMaybe<Scalars['Boolean']['input']>;
};

export type LoginPayload = {
  __typename?: 'LoginPayload';
  errors?: Maybe<Array<UserError>>;
  session?: Maybe<Session>;
  /** Set instead of the session when a second factor is needed. */
  twoFactorRequired?: Maybe<TwoFactorChallenge>;
};

export type Mutation = {
  __typename?: 'Mutation';
  login?: Maybe<LoginPayload>;
  logout: Scalars['Boolean']['output'];
  ticketArticleCreate?: Maybe<TicketArticlePayload>;
  ticketCreate?: Maybe<TicketPayload>;
  ticketDelete?: Maybe<TicketDeletePayload>;
  ticketUpdate?: Maybe<TicketPayload>;
  userUpdate?: Maybe<UserUpdatePayload>;
};


export type MutationLoginArgs = {
  input: LoginInput;
};


export type MutationTicketArticleCreateArgs = {
  input: TicketArticleInput;
};


export type MutationTicketCreateArgs = {
  input: TicketCreateInput;
};


export type MutationTicketDeleteArgs = {
  ticketId: Scalars['ID']['input'];
};


export type MutationTicketUpdateArgs = {
  input: TicketUpdateInput;
  ticketId: Scalars['ID']['input'];
};


export type MutationUserUpdateArgs = {
  id: Scalars['ID']['input'];
  input: UserInput;
};

/** Something that can be fetched again by its id. */
export type Node = {
  id: Scalars['ID']['output'];
};

export type Organization = Node & {
  __typename?: 'Organization';
  domain?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  members: UserConnection;
  name: Scalars['String']['output'];
  vip: Scalars['Boolean']['output'];
};


export type OrganizationMembersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type PageInfo = {
  __typename?: 'PageInfo';
  endCursor?: Maybe<Scalars['String']['output']>;
  hasNextPage: Scalars['Boolean']['output'];
  hasPreviousPage: Scalars['Boolean']['output'];
  startCursor?: Maybe<Scalars['String']['output']>;
};

export type Query = {
  __typename?: 'Query';
  articles: Array<TicketArticle>;
  currentUser?: Maybe<User>;
  groups: Array<Group>;
  node?: Maybe<Node>;
  organization?: Maybe<Organization>;
  search: Array<SearchResult>;
  ticket?: Maybe<Ticket>;
  ticketByNumber?: Maybe<Ticket>;
  tickets: TicketConnection;
  user?: Maybe<User>;
};


export type QueryArticlesArgs = {
  ticketId: Scalars['ID']['input'];
};


export type QueryNodeArgs = {
  id: Scalars['ID']['input'];
};


export type QueryOrganizationArgs = {
  id: Scalars['ID']['input'];
};


export type QuerySearchArgs = {
  limit?: InputMaybe<Scalars['Int']['input']>;
  term: Scalars['String']['input'];
};


export type QueryTicketArgs = {
  ticketId: Scalars['ID']['input'];
};


export type QueryTicketByNumberArgs = {
  number: Scalars['Int']['input'];
};


export type QueryTicketsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  state?: InputMaybe<TicketState>;
};


export type QueryUserArgs = {
  id: Scalars['ID']['input'];
};

export type SearchResult = Organization | Ticket | User;

export type Session = {
  __typename?: 'Session';
  token: Scalars['String']['output'];
  user: User;
};

export type Subscription = {
  __typename?: 'Subscription';
  ticketArticleAdded: TicketArticle;
  ticketUpdates: TicketUpdatesPayload;
  userUpdates: UserUpdatesPayload;
};


export type SubscriptionTicketArticleAddedArgs = {
  ticketId: Scalars['ID']['input'];
};


export type SubscriptionTicketUpdatesArgs = {
  ticketId: Scalars['ID']['input'];
};


export type SubscriptionUserUpdatesArgs = {
  userId: Scalars['ID']['input'];
};

export type Ticket = Audited & Node & {
  __typename?: 'Ticket';
  articles: Array<TicketArticle>;
  createdAt: Scalars['DateTime']['output'];
  createdBy?: Maybe<User>;
  customer: User;
  dueAt?: Maybe<Scalars['DateTime']['output']>;
  group: Group;
  id: Scalars['ID']['output'];
  number: Scalars['Int']['output'];
  owner?: Maybe<User>;
  priority: TicketPriority;
  state: TicketState;
  tags: Array<Scalars['String']['output']>;
  title: Scalars['String']['output'];
  updatedAt: Scalars['DateTime']['output'];
  updatedBy?: Maybe<User>;
};

/** One message in a ticket. */
export type TicketArticle = Audited & Node & {
  __typename?: 'TicketArticle';
  attachments: Array<Attachment>;
  body: Scalars['String']['output'];
  createdAt: Scalars['DateTime']['output'];
  createdBy?: Maybe<User>;
  id: Scalars['ID']['output'];
  /** Hidden from the customer. */
  internal: Scalars['Boolean']['output'];
  subject?: Maybe<Scalars['String']['output']>;
  ticket: Ticket;
  updatedAt: Scalars['DateTime']['output'];
  updatedBy?: Maybe<User>;
};

export type TicketArticleInput = {
  body: Scalars['String']['input'];
  internal?: InputMaybe<Scalars['Boolean']['input']>;
  ticketId: Scalars['ID']['input'];
};

export type TicketArticlePayload = {
  __typename?: 'TicketArticlePayload';
  article?: Maybe<TicketArticle>;
  errors?: Maybe<Array<UserError>>;
};

export type TicketConnection = {
  __typename?: 'TicketConnection';
  edges: Array<TicketEdge>;
  nodes: Array<Ticket>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type TicketCreateInput = {
  customerId?: InputMaybe<Scalars['ID']['input']>;
  groupId?: InputMaybe<Scalars['ID']['input']>;
  tags?: InputMaybe<Array<Scalars['String']['input']>>;
  title: Scalars['String']['input'];
};

export type TicketDeletePayload = {
  __typename?: 'TicketDeletePayload';
  deletedTicketId?: Maybe<Scalars['ID']['output']>;
  errors?: Maybe<Array<UserError>>;
  success: Scalars['Boolean']['output'];
};

export type TicketEdge = {
  __typename?: 'TicketEdge';
  cursor: Scalars['String']['output'];
  node: Ticket;
};

export type TicketPayload = {
  __typename?: 'TicketPayload';
  errors?: Maybe<Array<UserError>>;
  ticket?: Maybe<Ticket>;
};

export type TicketPriority = {
  __typename?: 'TicketPriority';
  color: Scalars['String']['output'];
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
};

export type TicketState =
  | 'CLOSED'
  | 'NEW'
  | 'OPEN'
  | 'PENDING';

export type TicketUpdateInput = {
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  priorityId?: InputMaybe<Scalars['ID']['input']>;
  state?: InputMaybe<TicketState>;
  tags?: InputMaybe<Array<Scalars['String']['input']>>;
  title?: InputMaybe<Scalars['String']['input']>;
};

export type TicketUpdatesPayload = {
  __typename?: 'TicketUpdatesPayload';
  ticket?: Maybe<Ticket>;
};

export type TwoFactorChallenge = {
  __typename?: 'TwoFactorChallenge';
  methods: Array<TwoFactorMethod>;
  recoveryCodesAvailable: Scalars['Boolean']['output'];
};

export type TwoFactorMethod =
  | 'AUTHENTICATOR_APP'
  | 'SECURITY_KEY';

export type User = Audited & Node & {
  __typename?: 'User';
  active: Scalars['Boolean']['output'];
  avatarUrl?: Maybe<Scalars['URL']['output']>;
  createdAt: Scalars['DateTime']['output'];
  createdBy?: Maybe<User>;
  email: Scalars['String']['output'];
  firstname: Scalars['String']['output'];
  fullname: Scalars['String']['output'];
  groups: Array<Group>;
  id: Scalars['ID']['output'];
  lastname: Scalars['String']['output'];
  login: Scalars['String']['output'];
  organization?: Maybe<Organization>;
  phone?: Maybe<Scalars['String']['output']>;
  preferences?: Maybe<Scalars['JSON']['output']>;
  tickets: TicketConnection;
  updatedAt: Scalars['DateTime']['output'];
  updatedBy?: Maybe<User>;
};


export type UserAvatarUrlArgs = {
  size?: InputMaybe<Scalars['Int']['input']>;
};


export type UserTicketsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
};

export type UserConnection = {
  __typename?: 'UserConnection';
  edges: Array<UserEdge>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type UserEdge = {
  __typename?: 'UserEdge';
  cursor: Scalars['String']['output'];
  node: User;
};

/** A problem with a mutation's input. */
export type UserError = {
  __typename?: 'UserError';
  field?: Maybe<Scalars['String']['output']>;
  message: Scalars['String']['output'];
};

export type UserInput = {
  active?: InputMaybe<Scalars['Boolean']['input']>;
  email?: InputMaybe<Scalars['String']['input']>;
  firstname?: InputMaybe<Scalars['String']['input']>;
  lastname?: InputMaybe<Scalars['String']['input']>;
  organizationId?: InputMaybe<Scalars['ID']['input']>;
  phone?: InputMaybe<Scalars['String']['input']>;
};

export type UserUpdatePayload = {
  __typename?: 'UserUpdatePayload';
  errors?: Maybe<Array<UserError>>;
  user?: Maybe<User>;
};

export type UserUpdatesPayload = {
  __typename?: 'UserUpdatesPayload';
  user?: Maybe<User>;
};
