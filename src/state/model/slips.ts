// Types that turn the common slips in a view model into errors that say what is wrong. They accept
// all that the plain types would, in generic code too, and need no name in a user's declarations.

/** An argument without a type is `never`, which no call can give. */
type WithAdvice<Args> = {
  [At in keyof Args]:
    | Args[At]
    | ([Args[At]] extends [never]
        ? { 'this argument has no type: give it one where the action is defined': never }
        : never)
}

/** An action as a view offers it. One that ends at its second parameter may have taken the id for an argument. */
export type Bound<Action, Args extends unknown[], Result> = Action extends (data: never) => unknown
  ? (...args: Args) => Result
  : Args extends []
    ? ((argument: { 'an action is (data, id, ...args): did it leave out id?': never }) => Result) & (() => Result)
    : (...args: WithAdvice<Args>) => Result

/** Joined to the data of a view. A promise gets a note, which shows when it is taken for its result. */
export type NoteIfAsync<Data> = [Data] extends [Promise<unknown>]
  ? 0 extends 1 & Data
    ? unknown
    : { readonly 'select cannot be async: require rows, and let a remote collection load them'?: never }
  : unknown
