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

/** Refuses an argument with advice. A wrapper that passes its own on has them as `unknown`, which is let through. */
type WithoutArguments<Result> = (<Given>(
  argument?: Given &
    (unknown extends Given ? unknown : { 'an action is (data, id, ...args): did it leave out id?': never }),
) => Result) &
  (<_Given>() => Result)

/** An action as a view offers it. One that ends at its second parameter may have taken the id for an argument. */
export type Bound<Action, Args extends unknown[], Result> = Action extends (data: never) => unknown
  ? (...args: Args) => Result
  : Args extends []
    ? WithoutArguments<Result>
    : (...args: WithAdvice<Args>) => Result

/** Joined to the data of a view, where that is a promise. It shows when the promise is taken for its result. */
export type AsyncAdvice = 'select cannot be async: require rows, and let a remote collection load them'
