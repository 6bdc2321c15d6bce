// A wrapper such as `{ ...rows, query: options => rows.query(options) }` gets its parameter's type from all the
// overloads at once, and only if they have the same type parameters. Nothing here but `Queries` is exported, so that a
// user's declarations spell the rest out and need no name for it.
import type { Readable } from '../../graph/index.js'
import type { AnyQueryOptions, NamedQueryOptions, QueryOptions } from './query-options.js'

/** A call leaves `Called` at its default, and this asks nothing. In a wrapper or a mock it stays open, and this is `Options`. */
type InWrapper<Called, Options> = Called extends unknown ? (unknown extends Called ? Options : unknown) : never

export interface Queries<T, Id> {
  query: {
    <Key = T, Name extends keyof T = Key & keyof T, Called extends unknown = true>(
      options: NamedQueryOptions<T, Name> & InWrapper<Called, QueryOptions<T, Key>>,
    ): Readable<readonly Id[]>
    <Key = T, _Name extends keyof T = Key & keyof T, _Called extends unknown = true>(
      options?: QueryOptions<T, Key>,
    ): Readable<readonly Id[]>
    <Key = T, _Name extends keyof T = Key & keyof T, Called extends unknown = true>(
      options: AnyQueryOptions<T> & InWrapper<Called, QueryOptions<T, Key>>,
    ): Readable<readonly Id[]>
    // Again, since `Parameters` and mocks go by the last signature.
    <Key = T, _Name extends keyof T = Key & keyof T, _Called extends unknown = true>(
      options?: QueryOptions<T, Key>,
    ): Readable<readonly Id[]>
  }
}
